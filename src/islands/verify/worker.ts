// WebKit runs a worker's entry module a second time when a lazy chunk imports from it, which would give
// the verifier two copies of each class. So the entry holds nothing that a chunk could import.
const loading = import('./verify-blob.ts');
loading.catch(reportError);

addEventListener('message', ({ data: file }: MessageEvent<File>) => {
  loading.then(async ({ verifyBlob }) => postMessage(await verifyBlob(file))).catch(reportError);
});
