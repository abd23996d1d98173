import type { Tool } from '../tool.ts';
import { sheetProblems } from './check-form.ts';
import { callBlanks, callPrintouts } from './print.ts';
import { carriedData, routerFile } from './schema.ts';

export const callRouter: Tool = {
  name: 'call-router',
  dataSchema: () => routerFile,
  formProblems: (form) => sheetProblems(form, carriedData(form)!),
  form: {
    printouts: callPrintouts,
    blanks: callBlanks,
    rules: [
      "Nel diario scegli l'evento e la Forza di polizia: destinatario, copie e chiusura si compilano da soli.",
      'Per smistare in un altro modo devi dichiararlo e scrivere il motivo. La scheda riporta anche lo smistamento previsto.',
      'Il tempo di trattazione si registra da solo. Dalle schede il diario ricava i parametri di qualità che può conoscere.',
    ],
    // The plan's chapters hold them, since they are about its data.
    readings: [],
    holdsPersonalData: true,
  },
};
