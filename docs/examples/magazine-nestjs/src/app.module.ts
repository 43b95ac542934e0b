import { JpaModule } from '@jpa-bridge/nestjs/typeorm';
import { Module } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { entities } from './entities/index.js';
import * as repositories from './entities/repositories/index.js';
import { MagazinesController } from './magazines.controller.js';
import { PublishingService } from './publishing.service.js';
import { SubscriptionsService } from './subscriptions.service.js';

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'postgres', url: process.env.DATABASE_URL, entities }),
    JpaModule.forRoot({ repositories }),
  ],
  controllers: [MagazinesController],
  providers: [PublishingService, SubscriptionsService],
})
export class AppModule {}
