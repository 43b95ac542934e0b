import { targetNames } from '@jpa-bridge/jpa-oracle';
import { defineRoundTrips } from './support/round-trip.ts';

await defineRoundTrips({ targets: [...targetNames], random: 100 });
