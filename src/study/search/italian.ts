// What search knows of Italian itself. Words are written without accents.

const listed = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Words that hold a question together and say nothing of its subject, beyond the common stop words. */
export const FILLERS = listed(`abbiamo allora ancora avere avviene bisogna ce cioe col cos dobbiamo dovra
  dovrebbe dovrei devi ecco era essere facciamo faccio fai fatta fatto gia hanno io lei li loro lui ma me
  mentre mia mie miei mio nostra nostro occorre oppure perche pero poi posso possiamo possono potrei
  proprio puoi qualche qualcosa qualcuno quel quella quelle quelli quello questa queste questi questo qui
  sara sia siamo siano significano spetta succede accade te tocca vado vengono vi vorrei voglio vogliono vuol vuole
  adesso avete aveva avrebbe avrei dimmi dovete dovresti dovrebbero facendo fara faranno farlo forse invece
  magari mica oggi potete sarebbe saranno siete spiegami stiamo sto succedera successo vuoi`);

/** Words that may matter, but are more often just a way of asking. They count for little. */
export const LIGHT_WORDS =
  listed(`non caso casi serve servono dire dice dicono usa usano usare uso trovo trova
  trovano trovare mette mettono mettere metto durante dopo prima tutto tutti tutte tutta solo molto altro
  altri altra altre sempre subito bene modo tipo occupa occupano compiti compito doveri mansioni procedura
  funziona sigla acronimo definizione spiegazione sapere so sta stanno dare da danno do entro senza
  previsto previsti prevede esattamente cose gestisce gestire appena
  rispetto riguardo guarda guardo pensa prende prendere prendo vedo vede vedere capire capisco basta bastano
  esempio situazione vero giusto vale valgono`);

/** The same, in any of their forms. */
export const LIGHT_VERBS =
  listed(`considerare ritenere effettuare svolgere utilizzare riguardare esistere intendere
  risultare sembrare riuscire pensare prendere mettere servire spiegare comportare
  necessario possibile eventuale preciso specifico importante principale normalmente`);

/** Words that the stemmer joins with an unrelated one, such as "comune" with "comunicare". */
export const OWN_ROOTS = new Map([
  ['comun', 'comunal'],
  ['operator', 'operator'],
  ['informatic', 'informatic'],
  ['colp', 'colpo'],
  ['parent', 'parent'],
  ['volant', 'volant'],
  ['mandat', 'mand'],
  ['portat', 'port'],
]);
