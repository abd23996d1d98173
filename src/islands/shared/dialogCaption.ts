import { createContext } from 'preact';
import { useContext } from 'preact/hooks';

/** A line above every dialog's title. A diary puts its post there, since a dialog covers the page that names it. */
export const DialogCaption = createContext('');

export const useDialogCaption = (): string => useContext(DialogCaption);
