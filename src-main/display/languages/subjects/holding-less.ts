import type { Phrases } from './phrases';

/** For a managed strategy beside its base at a fixed share, and the verdict on its falls. */
export const HOLDING_LESS_PHRASES = {
  'less.title': [
    'Against simply holding less',
    'Im Vergleich zu einer festen Quote',
    'Face à une exposition fixe',
    'Mot en fast andel',
  ],
  'less.subtitle': [
    'Its base at a fixed share with the same volatility, and the rest in cash, {period}',
    'Die Basis mit fester Quote und gleicher Volatilität, der Rest in Liquidität, {period}',
    'La base à une part fixe de même volatilité, le reste en liquidités, {period}',
    'Grunnlaget med fast andel og samme volatilitet, resten i kontanter, {period}',
  ],
  'less.row': ['{share} of {base}', '{share} in {base}', '{share} de {base}', '{share} i {base}'],
  'less.note': [
    'The fixed share is chosen with hindsight, and is reset each month at no cost.',
    'Die feste Quote ist im Nachhinein gewählt und wird monatlich ohne Kosten wiederhergestellt.',
    'La part fixe est choisie a posteriori et rétablie chaque mois sans frais.',
    'Den faste andelen er valgt i ettertid og gjenopprettes hver måned uten kostnad.',
  ],
  'less.borrows': [
    'A share above 100% borrows at the cash rate, which no investor can.',
    'Eine Quote über 100\u00a0% leiht zum Geldmarktzins, was kein Anleger kann.',
    'Une part supérieure à 100\u00a0% emprunte au taux monétaire, ce qu’aucun investisseur ne peut faire.',
    'En andel over 100\u00a0% låner til kontantrenten, noe ingen investor kan.',
  ],
  'less.question': [
    'Has it fallen less than by simply holding less, by more than luck could?',
    'Waren die Rückgänge kleiner als bei einer festen Quote, und zwar über den Zufall hinaus?',
    'Ses baisses ont-elles été moindres qu’avec une exposition fixe, au-delà du hasard\u00a0?',
    'Har fallene vært mindre enn med en fast andel, utover det tilfeldigheter kan forklare?',
  ],
  'less.lead': [
    'Smaller falls than by holding less? {verdict}:',
    'Kleinere Rückgänge als bei fester Quote? {verdict}:',
    'Des baisses moindres qu’à exposition fixe\u00a0? {verdict}\u00a0:',
    'Mindre fall enn med fast andel? {verdict}:',
  ],
  'less.worse': [
    'Worse than holding less',
    'Schlechter als eine feste Quote',
    'Moins bien qu’une exposition fixe',
    'Dårligere enn en fast andel',
  ],
  'less.reason': [
    'in real time and after costs, its worst fall was {fall}, against {lessFall} for a fixed {share} of {base}, which had the same volatility.',
    'in Echtzeit und nach Kosten betrug der größte Rückgang {fall}, gegenüber {lessFall} bei festen {share} in {base} mit gleicher Volatilität.',
    'en temps réel et après frais, sa pire baisse a été de {fall}, contre {lessFall} pour une part fixe de {share} de {base}, de même volatilité.',
    'i sanntid og etter kostnader var det største fallet {fall}, mot {lessFall} for faste {share} i {base}, som hadde samme volatilitet.',
  ],
  'less.months': [
    'Its worst {worst} of months averaged {own}, against {less}.',
    'Die schlechtesten {worst} der Monate brachten im Mittel {own}, gegenüber {less}.',
    'Ses {worst} de pires mois ont fait en moyenne {own}, contre {less}.',
    'De dårligste {worst} av månedene ga i snitt {own}, mot {less}.',
  ],
} satisfies Phrases;
