import type { Phrases } from './phrases';

/** The names that Ballast makes up. */
export const NAME_PHRASES = {
  'name.managed': [
    '{name}, managed to {target}',
    '{name}, Zielvolatilität {target}',
    '{name}, volatilité cible {target}',
    '{name}, volatilitetsmål {target}',
  ],
  'name.unmanaged': ['{name}, unmanaged', '{name}, ungesteuert', '{name}, sans pilotage', '{name}, uten styring'],
  'name.filled': [
    '{name} ({proxy} to {month})',
    '{name} ({proxy} bis {month})',
    '{name} ({proxy} jusqu’en {month})',
    '{name} ({proxy} til {month})',
  ],
  'name.held': [
    '{name}, buy and hold',
    '{name}, gekauft und gehalten',
    '{name}, achat-conservation',
    '{name}, kjøp og hold',
  ],
  'name.cash': ['cash', 'Liquidität', 'liquidités', 'kontanter'],
  'name.proposal': ['Proposal', 'Vorschlag', 'Proposition', 'Forslag'],
  'name.current': ['Current portfolio', 'Aktuelles Portfolio', 'Portefeuille actuel', 'Nåværende portefølje'],
  'name.without': ['No {field}', 'Ohne Angabe: {field}', 'Non renseigné\u00a0: {field}', 'Ikke oppgitt: {field}'],
  'name.screen': [
    'Return, drawdown and consistency',
    'Rendite, Rückgang und Beständigkeit',
    'Performance, baisse et régularité',
    'Avkastning, fall og jevnhet',
  ],
  'name.mean': [
    '{name}, mean of funds',
    '{name}, Durchschnitt der Fonds',
    '{name}, moyenne des fonds',
    '{name}, snitt av fondene',
  ],
} satisfies Phrases;
