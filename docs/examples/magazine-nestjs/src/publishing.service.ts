import { JpaEntityManager, Transactional } from '@jpa-bridge/nestjs/typeorm';
import type { Loaded } from '@jpa-bridge/typeorm';
import { Injectable } from '@nestjs/common';
import { Company, Magazine } from './entities/index.js';
import { CompanyRepository } from './entities/repositories/index.js';

export interface NewCompany {
  name: string;
  magazines?: { title: string; price: string }[];
}

@Injectable()
export class PublishingService {
  constructor(
    private readonly em: JpaEntityManager,
    private readonly companies: CompanyRepository,
  ) {}

  @Transactional()
  async found({ name, magazines = [] }: NewCompany): Promise<Loaded<Company>> {
    const company = this.em.create(Company, { name });
    for (const { title, price } of magazines)
      company.magazines.push(this.em.create(Magazine, { title, price, publisher: company }));
    return this.companies.save(company); // Cascades to the magazines.
  }

  /** It joins its caller's transaction, so the sale is undone if that fails. */
  @Transactional()
  async sell({ publisher, price }: Loaded<Magazine>): Promise<void> {
    if (publisher && price) await this.companies.addRevenue(publisher, price);
  }
}
