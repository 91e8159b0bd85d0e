// The sample's invented clients. Their accounts hold the sample's real funds.

export interface AccountPlan {
  name: string;
  number: string;
  /** The target weight of each series, as a share of what is not kept in cash. */
  weights: Record<string, number>;
  /** Money paid in or out on the first trading day of these months. The first opens the account. */
  flows: Record<string, number>;
  /** Paid in or out in each of the other months. */
  monthly?: number;
  /** From this month, what is paid in is left in cash. */
  idleFrom?: string;
  /** From this month, the custodian states units that no transaction brought in. */
  unbooked?: { from: string; series: string; units: number };
}

/** A model, and the mandate of those who follow it. */
export interface SampleProfile {
  name: string;
  weights: Record<string, number>;
  /** The lowest and highest weight in shares. */
  shares: [number, number];
  riskCeiling: number;
}

export interface SampleClient {
  name: string;
  feeBps: number;
  /** The share of its benchmark that is in shares. The rest is in bonds. */
  shares: number;
  accounts: AccountPlan[];
}

const CAUTIOUS = { 'C Fund': 0.2, 'I Fund': 0.1, 'F Fund': 0.4, 'G Fund': 0.3 };
const BALANCED = { 'C Fund': 0.4, 'S Fund': 0.08, 'I Fund': 0.14, 'F Fund': 0.28, 'G Fund': 0.1 };
const GROWTH = { 'C Fund': 0.52, 'S Fund': 0.13, 'I Fund': 0.2, 'F Fund': 0.15 };

export const SAMPLE_PROFILES: SampleProfile[] = [
  { name: 'Cautious', weights: CAUTIOUS, shares: [0.2, 0.4], riskCeiling: 0.1 },
  { name: 'Balanced', weights: BALANCED, shares: [0.5, 0.7], riskCeiling: 0.15 },
  { name: 'Growth', weights: GROWTH, shares: [0.5, 0.95], riskCeiling: 0.2 },
];

/** All open after May 2022, whose last closes the sample lacks. */
export const SAMPLE_CLIENTS: SampleClient[] = [
  {
    name: 'Alder family (made up)',
    feeBps: 75,
    shares: 0.6,
    accounts: [
      {
        name: 'Alder joint account',
        number: 'SAMPLE-101',
        weights: BALANCED,
        flows: { '2022-07': 850_000, '2023-02': 120_000, '2023-09': -60_000, '2025-11': -40_000 },
      },
      // Its last payment is the joint account's last withdrawal: a transfer within the household.
      {
        name: 'Alder retirement account',
        number: 'SAMPLE-102',
        weights: BALANCED,
        flows: { '2022-10': 310_000, '2025-11': 40_000 },
        monthly: 500,
      },
    ],
  },
  {
    name: 'Birch Foundation (made up)',
    feeBps: 50,
    shares: 0.6,
    accounts: [
      {
        name: 'Birch endowment',
        number: 'SAMPLE-201',
        weights: BALANCED,
        flows: { '2022-07': 3_200_000, '2024-03': 500_000 },
        monthly: -9000,
      },
      {
        name: 'Birch grants account',
        number: 'SAMPLE-202',
        weights: BALANCED,
        flows: { '2023-01': 600_000, '2023-06': -75_000, '2024-06': -80_000, '2025-06': -85_000 },
      },
    ],
  },
  {
    name: 'Clara Cedar (made up)',
    feeBps: 90,
    shares: 0.85,
    accounts: [
      {
        name: 'Cedar savings plan',
        number: 'SAMPLE-301',
        weights: GROWTH,
        flows: { '2025-05': 180_000 },
        monthly: 2000,
      },
    ],
  },
  {
    name: 'Daniel Dogwood (made up)',
    feeBps: 75,
    shares: 0.85,
    accounts: [
      {
        name: 'Dogwood brokerage account',
        number: 'SAMPLE-401',
        weights: GROWTH,
        flows: { '2022-09': 420_000, '2025-08': 250_000 },
        idleFrom: '2025-08',
      },
    ],
  },
  {
    name: 'Elm Trust (made up)',
    feeBps: 60,
    shares: 0.3,
    accounts: [
      {
        name: 'Elm income account',
        number: 'SAMPLE-501',
        weights: CAUTIOUS,
        flows: { '2022-08': 1_400_000 },
        monthly: -4000,
        unbooked: { from: '2025-11', series: 'F Fund', units: 250 },
      },
    ],
  },
];
