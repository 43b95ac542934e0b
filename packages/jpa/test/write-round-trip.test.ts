import { defineRoundTrips } from './support/round-trip.ts';

await defineRoundTrips({ targets: ['hibernate'], every: 3, random: 20 });
