import { JpaEntityManager, Transactional } from '@jpa-bridge/nestjs/typeorm';
import type { Loaded } from '@jpa-bridge/typeorm';
import { ConflictException, Injectable } from '@nestjs/common';
import { Subscriber, Subscription } from './entities/index.js';
import { MagazineRepository, SubscriberRepository } from './entities/repositories/index.js';
import { PublishingService } from './publishing.service.js';

@Injectable()
export class SubscriptionsService {
  constructor(
    private readonly em: JpaEntityManager,
    private readonly magazines: MagazineRepository,
    private readonly subscribers: SubscriberRepository,
    private readonly publishing: PublishingService,
  ) {}

  @Transactional()
  async subscribe(magazineId: string, email: string): Promise<Loaded<Subscriber>> {
    const magazine = await this.magazines.getReferenceById(magazineId);
    await this.publishing.sell(magazine);
    const subscriber =
      (await this.subscribers.findByEmail(email)) ??
      (await this.subscribers.save(this.em.create(Subscriber, { email })));
    if (subscriber.subscriptions.some((each) => each.magazine === magazine))
      throw new ConflictException('This reader has the magazine already.');
    subscriber.subscriptions.push(this.em.create(Subscription, { magazine })); // Written at commit.
    return subscriber;
  }
}
