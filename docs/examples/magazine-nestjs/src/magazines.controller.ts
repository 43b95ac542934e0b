import { Pageable } from '@jpa-bridge/nestjs/typeorm';
import { Body, Controller, DefaultValuePipe, Get, NotFoundException, Param, Post, Query } from '@nestjs/common';
import { CompanyRepository, MagazineRepository } from './entities/repositories/index.js';
import { type NewCompany, PublishingService } from './publishing.service.js';
import { SubscriptionsService } from './subscriptions.service.js';

@Controller()
export class MagazinesController {
  constructor(
    private readonly companies: CompanyRepository,
    private readonly magazines: MagazineRepository,
    private readonly publishing: PublishingService,
    private readonly subscriptions: SubscriptionsService,
  ) {}

  @Post('companies')
  found(@Body() company: NewCompany) {
    return this.publishing.found(company);
  }

  @Get('companies/:id')
  async company(@Param('id') id: string) {
    const company = await this.companies.findWithMagazinesById(id);
    if (!company) throw new NotFoundException();
    return company;
  }

  @Get('magazines')
  search(@Query('title', new DefaultValuePipe('')) title: string, @Pageable() pageable: Pageable) {
    return this.magazines.findByTitleContainingIgnoreCase(title, pageable);
  }

  @Post('magazines/:id/subscriptions')
  subscribe(@Param('id') id: string, @Body('email') email: string) {
    return this.subscriptions.subscribe(id, email);
  }
}
