import type { Phrases } from './phrases';

/** What an account's review says besides the exhibits of its page. */
export const ACCOUNT_REVIEW_PHRASES = {
  'review.change': [
    'How the value changed',
    'Wie sich der Wert verändert hat',
    'L’évolution de la valeur',
    'Slik endret verdien seg',
  ],
  'review.sources': [
    'Where the return came from',
    'Woher die Rendite kam',
    'L’origine de la performance',
    'Hvor avkastningen kom fra',
  ],
  'review.held': ['What you hold', 'Ihre Anlagen', 'Vos placements', 'Dette eier du'],
  'review.years': ['Year by year', 'Jahr für Jahr', 'Année par année', 'År for år'],
  'review.tiles': [
    'The period is {period}. Returns are time-weighted, after fees and costs.',
    'Berichtszeitraum: {period}. Die Renditen sind zeitgewichtet, nach Gebühren und Kosten.',
    'Période : {period}. Les performances sont pondérées par le temps, nettes de frais.',
    'Perioden er {period}. Avkastningen er tidsvektet, etter honorarer og kostnader.',
  ],
  'review.draftPeriod': [
    'From {first} to {last}, the return was {own} after fees and costs{hasBenchmark, select, true {, against {benchmark} for the benchmark} other {}}.',
    'Vom {first} bis zum {last} betrug die Rendite nach Gebühren und Kosten {own}{hasBenchmark, select, true {, gegenüber {benchmark} für die Benchmark} other {}}.',
    'Du {first} au {last}, la performance nette de frais a été de {own}{hasBenchmark, select, true {, contre {benchmark} pour l’indice de référence} other {}}.',
    'Fra {first} til {last} var avkastningen {own} etter honorarer og kostnader{hasBenchmark, select, true {, mot {benchmark} for referanseindeksen} other {}}.',
  ],
  'review.method': [
    'The figures come from the account’s own transactions. Each day, holdings are valued at their last close, and other currencies at the last exchange rate. Money counts as paid in at the start of its day, and as taken out at the end. Returns for less than a year are never annualised.',
    'Die Zahlen beruhen auf den Transaktionen des Depots. Die Anlagen werden täglich zum letzten Schlusskurs bewertet, fremde Währungen zum letzten Wechselkurs. Einzahlungen zählen ab Tagesbeginn, Auszahlungen ab Tagesende. Renditen für weniger als ein Jahr werden nie annualisiert.',
    'Les chiffres reposent sur les opérations du compte. Chaque jour, les titres sont évalués à leur dernier cours de clôture, et les devises au dernier taux de change. Un apport compte en début de journée, et un retrait en fin de journée. Les performances sur moins d’un an ne sont jamais annualisées.',
    'Tallene bygger på kontoens egne transaksjoner. Hver dag verdsettes beholdningene til siste sluttkurs, og annen valuta til siste valutakurs. Innskudd regnes fra dagens start, og uttak fra dagens slutt. Avkastning for under ett år annualiseres aldri.',
  ],
  'review.custodian': [
    'The custodian’s statement is the official record of what you hold. Please compare this review with it.',
    'Maßgeblich für Ihre Bestände ist der Auszug der Depotbank. Bitte vergleichen Sie diesen Bericht damit.',
    'Seul le relevé du dépositaire fait foi de vos avoirs. Nous vous invitons à y comparer ce rapport.',
    'Depotbankens kontoutskrift er den offisielle oversikten over det du eier. Sammenlign gjerne rapporten med den.',
  ],
  'review.ruleBenchmark': [
    'The benchmark comes from applying rules to past data, and no money was invested in that way.',
    'Die Benchmark beruht auf Regeln, die auf vergangene Daten angewandt wurden. So wurde kein Geld angelegt.',
    'L’indice de référence résulte de règles appliquées à des données passées, et aucun capital n’a été investi ainsi.',
    'Referanseindeksen bygger på regler anvendt på historiske data, og ingen penger er investert på den måten.',
  ],
  'review.outlook': [
    'The value over the next {years, plural, one {year} other {# years}}',
    'Der Wert {years, plural, one {im nächsten Jahr} other {in den nächsten # Jahren}}',
    'La valeur sur {years, plural, one {l’année à venir} other {les # prochaines années}}',
    'Verdien {years, plural, one {det neste året} other {de neste # årene}}',
  ],
  'review.outlookHistory': [
    'The outcomes are simulated from the history of today’s holdings, {period}, in which this mix would have returned {rate} a year after fees of {fee}. {isCut, select, true {The draws earn {cut} points a year less than that.} other {The draws earn the same on average.}} Nothing is paid in or taken out. A kind of crisis that those months lack cannot be drawn.',
    'Die Ergebnisse sind aus der Historie der heutigen Anlagen simuliert ({period}), in der diese Mischung nach Gebühren von {fee} pro Jahr {rate} erzielt hätte. {isCut, select, true {Die Ziehungen erzielen pro Jahr {cut} Prozentpunkte weniger.} other {Die Ziehungen erzielen im Mittel ebenso viel.}} Es wird nichts ein- oder ausgezahlt. Eine Art von Krise, die in diesen Monaten fehlt, kann nicht gezogen werden.',
    'Les résultats sont simulés à partir de l’historique des placements actuels ({period}), sur lequel cette répartition aurait rapporté {rate} par an, après {fee} de frais. {isCut, select, true {Les tirages rapportent {cut} points de moins par an.} other {Les tirages rapportent autant en moyenne.}} Il n’y a ni apport ni retrait. Un type de crise absent de ces mois ne peut pas être tiré.',
    'Utfallene er simulert fra historikken til dagens beholdninger ({period}), der denne sammensetningen ville ha gitt {rate} per år etter honorarer på {fee}. {isCut, select, true {Trekningene gir {cut} prosentpoeng mindre per år.} other {Trekningene gir det samme i gjennomsnitt.}} Ingenting settes inn eller tas ut. En type krise som mangler i disse månedene, kan ikke trekkes.',
  ],
  'review.loss': [
    'Chance of less than today’s value',
    'Wahrscheinlichkeit, unter dem heutigen Wert zu enden',
    'Probabilité de finir sous la valeur actuelle',
    'Sannsynlighet for mindre enn dagens verdi',
  ],

  // A review that a statement leads
  'review.earned': [
    'What your account earned',
    'Was Ihr Depot erzielt hat',
    'Ce que votre compte a rapporté',
    'Dette har kontoen din tjent',
  ],
  'review.from': ['From {date}', 'Ab {date}', 'Depuis le {date}', 'Fra {date}'],
  'review.statementTiles': [
    'These returns are actual. They are time-weighted, from the values and payments on the account’s statement.',
    'Dies sind tatsächliche Renditen. Sie sind zeitgewichtet und beruhen auf den Werten und Zahlungen des Depotauszugs.',
    'Ces performances sont réelles. Elles sont pondérées par le temps, d’après les valeurs et les mouvements du relevé.',
    'Dette er faktisk avkastning. Den er tidsvektet, ut fra verdiene og betalingene på kontoutskriften.',
  ],
  'review.modelApart': [
    'From here on, the figures are those of the model: its weights, applied to the holdings’ prices. They are not your account’s.',
    'Ab hier stammen die Zahlen aus dem Modell: seine Gewichte, angewandt auf die Kurse der Anlagen. Es sind nicht die Zahlen Ihres Depots.',
    'À partir d’ici, les chiffres sont ceux du modèle : ses pondérations, appliquées aux cours des titres. Ce ne sont pas ceux de votre compte.',
    'Herfra gjelder tallene modellen: vektene, anvendt på beholdningenes kurser. De er ikke tallene for kontoen din.',
  ],
} satisfies Phrases;
