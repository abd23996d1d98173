- { id: A, title: Catena di allertamento generale, page: catena-di-allertamento#catena-generale }
# B is a letter of the joint agreement (annex W) only, which has its own annexes A to D.
- { id: B, title: Mappa del soccorso (accordo congiunto), page: accordo-congiunto#cartografia }
# The source gives these letters no title, and the matching headings have lost their letters.
- { id: A1, title: Titolo non indicato, page: allegati#allegati-senza-abbinamento }
- { id: C, title: Titolo non indicato, page: allegati#allegati-senza-abbinamento }
- { id: D, title: Titolo non indicato, page: allegati#allegati-senza-abbinamento }
- { id: E, title: Titolo non indicato, page: allegati#allegati-senza-abbinamento }
- { id: F, title: Titolo non indicato, page: allegati#allegati-senza-abbinamento }
- { id: G, title: Titolo non indicato, page: allegati#allegati-senza-abbinamento }
- { id: H, title: Risorse del Gestore, page: allegati#allegati-senza-abbinamento }
- { id: I, title: Titolo non indicato, page: allegati#allegati-senza-abbinamento }
- { id: L, title: Risorse del Gestore, page: allegati#allegati-senza-abbinamento }

- { id: "N", title: Posizioni di attesa di VV.F. e S.S.A., page: mappe#attesa-di-vigili-del-fuoco-e-sanitari }
- { id: N1, title: Posizioni di attesa di VV.F. e Antincendio AM, page: mappe#attesa-di-vigili-del-fuoco-e-antincendio-am }
- { id: O, title: Varchi e percorsi dei mezzi di soccorso, page: mappe#varchi-e-percorsi-dei-soccorsi }
- { id: P, title: Grid Map, page: mappe#grid-map }
- { id: Q, title: Zone di sicurezza, page: intervento#zone-di-sicurezza }
- { id: R, title: Schede sanitarie, page: schede#schede-sanitarie }
- { id: S, title: Grid Map dettagliata, page: mappe#grid-map-dettagliata }
- { id: T, title: Mappe delle sale di accoglienza, page: sale-di-accoglienza#mappe-delle-sale }
- { id: U, title: Scorta intangibile e tenda mobile, page: scorta-sanitaria#tenda-mobile }
- { id: V, title: Comunicazioni e ordini durante le fasi emergenziali, page: segnali#segnali-luminosi }
- { id: Z, title: Sistema HEELP, page: heelp#manuale-del-sistema }
- { id: W, title: "Accordo tra VV.F., 37° Stormo, Airgest ed ENAC", page: accordo-congiunto#scopo-e-destinatari }
