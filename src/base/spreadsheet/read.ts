import { UnreadableSheet, type Workbook } from './sheet.ts';

/**
 * Reads a CSV or XLSX file, told apart by content. Each library loads only when its kind of file comes.
 * Rejects with an UnreadableSheet.
 */
export async function readSpreadsheet(bytes: Uint8Array): Promise<Workbook> {
  const [first, second, third] = bytes;
  if (first === 0xd0 && second === 0xcf)
    throw new UnreadableSheet(
      'Il file è nel vecchio formato XLS, o ha una password. Salvalo da Excel come XLSX senza password, o come CSV.',
    );
  const isZip = first === 0x50 && second === 0x4b && third === 3;
  return isZip ? (await import('./xlsx.ts')).readXlsx(bytes) : (await import('./csv.ts')).readCsv(bytes);
}
