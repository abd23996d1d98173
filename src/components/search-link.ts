// Runs on every page: the header's link and its shortcuts open search over the page, loading it only then.
const link = document.querySelector<HTMLAnchorElement>('.search-link')!;
const open = (event: Event): void => {
  event.preventDefault();
  import('../islands/search/open.tsx').then(
    ({ openSearch }) => openSearch(),
    () => location.assign(link.href),
  );
};
link.addEventListener('click', (event) => event.ctrlKey || event.metaKey || event.shiftKey || open(event));
document.addEventListener('keydown', (event) => {
  const asked = event.ctrlKey || event.metaKey ? event.key === 'k' : event.key === '/';
  const typing = 'textarea,select,dialog,input:not([type=radio],[type=checkbox])';
  if (asked && !(event.target as Element).closest(typing)) open(event);
});

export {};
