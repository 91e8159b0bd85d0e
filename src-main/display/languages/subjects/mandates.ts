import type { Phrases } from './phrases';

/** For an account against its mandate. */
export const MANDATE_PHRASES = {
  'mandate.title': [
    'Allocation against the mandate',
    'Aufteilung im Vergleich zum Mandat',
    'Répartition au regard du mandat',
    'Fordeling mot mandatet',
  ],
  'mandate.basis': ['{name}, at {date}', '{name}, Stand {date}', '{name}, au {date}', '{name}, per {date}'],
  'mandate.held': ['Actual', 'Ist', 'Effectif', 'Faktisk'],
  'mandate.atLeast': ['Minimum', 'Minimum', 'Minimum', 'Minimum'],
  'mandate.atMost': ['Maximum', 'Maximum', 'Maximum', 'Maksimum'],
  'mandate.status': ['Status', 'Status', 'Situation', 'Status'],
  'mandate.state': [
    '{state, select, above {Above the limit} below {Below the limit} broken {Not met} unknown {Not measured} other {Within limits}}',
    '{state, select, above {Über der Grenze} below {Unter der Grenze} broken {Nicht eingehalten} unknown {Nicht gemessen} other {Eingehalten}}',
    '{state, select, above {Au-dessus de la limite} below {Sous la limite} broken {Non respecté} unknown {Non mesuré} other {Respecté}}',
    '{state, select, above {Over grensen} below {Under grensen} broken {Ikke overholdt} unknown {Ikke målt} other {Innenfor}}',
  ],
  'mandate.largest': ['Largest position', 'Größte Position', 'Première position', 'Største posisjon'],
  'mandate.position': ['Position', 'Position', 'Position', 'Posisjon'],
  'mandate.excluded': ['Excluded holdings', 'Ausgeschlossene Anlagen', 'Titres exclus', 'Utelukkede investeringer'],
  'mandate.kept': [
    'Holdings not to be sold',
    'Nicht zu verkaufende Anlagen',
    'Titres à conserver',
    'Investeringer som ikke skal selges',
  ],
  'mandate.risk': ['Volatility', 'Volatilität', 'Volatilité', 'Volatilitet'],
  'mandate.riskIs': [
    'Volatility is yearly, and is that of the present weights over the last {months} months, or as many as all holdings have.',
    'Die Volatilität ist annualisiert und gilt für die aktuellen Gewichte über die letzten {months} Monate, soweit alle Anlagen sie haben.',
    'La volatilité est annualisée et porte sur les poids actuels au cours des {months} derniers mois, dans la mesure où tous les titres les couvrent.',
    'Volatiliteten er årlig og gjelder dagens vekter over de siste {months} månedene, eller så mange som alle investeringene har.',
  ],
  'mandate.noRisk': [
    'The volatility cannot be measured, since the holdings have under {months} months of returns in common.',
    'Die Volatilität lässt sich nicht messen, da die Anlagen weniger als {months} gemeinsame Monate mit Renditen haben.',
    'La volatilité ne peut pas être mesurée, car les titres ont moins de {months} mois de performances en commun.',
    'Volatiliteten kan ikke måles, siden investeringene har under {months} felles måneder med avkastning.',
  ],
  'mandate.unstated': [
    '{fact} is not stated for {names}, so limits by it leave {count, plural, one {that holding} other {those holdings}} out.',
    '{fact} ist für {names} nicht angegeben. Grenzen nach diesem Merkmal erfassen {count, plural, one {diese Anlage} other {diese Anlagen}} nicht.',
    '{fact} n’est pas renseigné pour {names}. Les limites selon ce critère ne tiennent pas compte de {count, plural, one {ce titre} other {ces titres}}.',
    '{fact} er ikke oppgitt for {names}, så grenser etter dette omfatter ikke {count, plural, one {den investeringen} other {de investeringene}}.',
  ],
  'mandate.outside': [
    '{what} at {actual}, {isAbove, select, true {above the maximum} other {below the minimum}} of {limit}',
    '{what} bei {actual}, {isAbove, select, true {über dem Maximum} other {unter dem Minimum}} von {limit}',
    '{what} à {actual}, {isAbove, select, true {au-dessus du maximum} other {sous le minimum}} de {limit}',
    '{what} på {actual}, {isAbove, select, true {over maksimum} other {under minimum}} på {limit}',
  ],
  'mandate.holdsExcluded': [
    '{what} at {actual}, though it is excluded',
    '{what} bei {actual}, obwohl ausgeschlossen',
    '{what} à {actual}, malgré son exclusion',
    '{what} på {actual}, selv om den er utelukket',
  ],
  'mandate.sold': [
    '{units} units of {what} sold, though it is not to be sold',
    '{units} Stück {what} verkauft, obwohl nicht zu verkaufen',
    '{units} parts de {what} vendues, alors que ce titre est à conserver',
    '{units} andeler i {what} solgt, selv om den ikke skal selges',
  ],
  'mandate.breach': [
    '{breach}. Since {date}, caused by {cause, select, trade {a trade} flow {a payment or transfer} charges {charges or income} mandate {a change of the mandate} other {market moves}}.',
    '{breach}. Seit {date}, verursacht durch {cause, select, trade {ein Geschäft} flow {eine Zahlung oder einen Übertrag} charges {Kosten oder Erträge} mandate {eine Änderung des Mandats} other {Marktbewegungen}}.',
    '{breach}. Depuis le {date}, en raison {cause, select, trade {d’une opération} flow {d’un versement, d’un retrait ou d’un transfert} charges {de frais ou de revenus} mandate {d’une modification du mandat} other {de l’évolution des marchés}}.',
    '{breach}. Siden {date}, på grunn av {cause, select, trade {en handel} flow {en betaling eller overføring} charges {kostnader eller inntekter} mandate {en endring av mandatet} other {markedsbevegelser}}.',
  ],
} satisfies Phrases;
