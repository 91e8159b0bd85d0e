import type { Phrases } from './phrases';

/** One fund among its peers. */
export const FUND_PAGE_PHRASES = {
  'page.facts': ['Facts', 'Angaben', 'Informations', 'Opplysninger'],
  'page.today': ['As they stand today', 'Nach heutigem Stand', 'À ce jour', 'Slik de er i dag'],
  'page.months': ['Whole months', 'Volle Monate', 'Mois entiers', 'Hele måneder'],
  'page.alike': ['Nearest look-alikes', 'Die ähnlichsten Fonds', 'Les fonds les plus proches', 'De mest like fondene'],
  'page.differed': [
    'The funds whose months differed least from this one’s, {period}',
    'Die Fonds, deren Monate am wenigsten von diesem abwichen, {period}',
    'Les fonds dont les mois ont le moins différé des siens, {period}',
    'Fondene med måneder som avvek minst fra dette, {period}',
  ],
  'page.correlation': ['Correlation', 'Korrelation', 'Corrélation', 'Korrelasjon'],
  'page.stopped': [
    'Its prices have stopped',
    'Seine Kurse sind beendet',
    'Ses cours se sont arrêtés',
    'Kursene har stoppet',
  ],
  'page.ended': [
    'Its last whole month is {month}. The figures below end there.',
    'Sein letzter voller Monat ist {month}. Dort enden die folgenden Zahlen.',
    'Son dernier mois entier est {month}. Les chiffres ci-dessous s’y arrêtent.',
    'Siste hele måned er {month}. Tallene nedenfor slutter der.',
  ],
  'page.ranks': ['Returns and ranks', 'Renditen und Ränge', 'Performances et rangs', 'Avkastning og plasseringer'],
  'page.ranksTo': [
    'To {month}, in {universe}; yearly rates above one year',
    'Bis {month}, in {universe}; über einem Jahr pro Jahr',
    'À fin {month}, dans {universe}\u00a0; taux annuels au-delà d’un an',
    'Til {month}, i {universe}; årlig utover ett år',
  ],
  'page.years': [
    'Calendar years and ranks',
    'Kalenderjahre und Ränge',
    'Années civiles et rangs',
    'Kalenderår og plasseringer',
  ],
  'page.in': ['In {universe}', 'In {universe}', 'Dans {universe}', 'I {universe}'],
  'page.capture': ['Capture', 'Teilhabe', 'Participation', 'Deltakelse'],
  'page.againstMean': [
    'Against the mean of the ranked funds in {universe}',
    'Gegenüber dem Durchschnitt der gereihten Fonds in {universe}',
    'Par rapport à la moyenne des fonds classés de {universe}',
    'Mot snittet av de rangerte fondene i {universe}',
  ],
  'page.median': ['Median peer', 'Median der Gruppe', 'Médiane des pairs', 'Gruppens median'],
  'page.over': [
    'Over {count, plural, one {# year} other {# years}}',
    'Über {count, plural, one {# Jahr} other {# Jahre}}',
    'Sur {count, plural, one {# an} other {# ans}}',
    'Over {count, plural, one {# år} other {# år}}',
  ],
  'page.history': ['Rank over time', 'Rang im Zeitverlauf', 'Rang au fil du temps', 'Plassering over tid'],
  'page.percentile': [
    'Percentile by return in {universe}; 1 is best',
    'Perzentil nach Rendite in {universe}; 1 ist am besten',
    'Centile par performance dans {universe}\u00a0; 1 est le meilleur',
    'Persentil etter avkastning i {universe}; 1 er best',
  ],
  'page.total': ['Total return', 'Gesamtrendite', 'Performance totale', 'Totalavkastning'],
  'page.among': [
    'Against the {count, plural, one {# fund} other {# funds}} of {universe} with the whole period{isShaded, select, true {, whose middle half is shaded} other {}}',
    'Gegenüber {count} Fonds aus {universe} mit vollem Zeitraum{isShaded, select, true {, deren mittlere Hälfte schattiert ist} other {}}',
    'Face à {count} fonds de {universe} couvrant toute la période{isShaded, select, true {, dont la moitié centrale est grisée} other {}}',
    'Mot {count} fond i {universe} med hele perioden{isShaded, select, true {, der den midterste halvdelen er skyggelagt} other {}}',
  ],
  'page.lowest': [
    'First place goes to the lowest {names}, and otherwise to the highest figure.',
    'Bei {names} belegt der niedrigste Wert den ersten Rang, sonst der höchste.',
    'Pour {names}, le premier rang revient au chiffre le plus bas, et ailleurs au plus élevé.',
    'For {names} går førsteplassen til det laveste tallet, ellers til det høyeste.',
  ],
} satisfies Phrases;
