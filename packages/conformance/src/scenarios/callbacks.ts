// Callbacks, auditing and initial values. Each callback adds its name to its entity's `trail`.
import type { Scenario } from '../scenario.ts';
import {
  add,
  bind,
  create,
  drop,
  find,
  flush,
  merge,
  persist,
  query,
  ref,
  refresh,
  remove,
  see,
  set,
  transaction,
} from '../steps.ts';
import { given, hibernateOnly } from './define.ts';

const on = given('callbacks', 'callbacks', {
  ticket: [
    { id: 1, version: 3, trail: '', subject: 'Old', heading: '#1 Old' },
    { id: 2, version: 3, trail: '', heading: '#2 null' },
  ],
  incident: [{ id: 2 }],
  remark: [{ id: 11, trail: '', ticket_id: 1, text: 'Seen' }],
  label: [{ id: 21, trail: '' }],
});
const onBlank = given('callbacks', 'callbacks', {
  ticket: [{ id: 1, version: 3, trail: '', heading: '#1 null' }],
  remark: [{ id: 12, trail: '', ticket_id: 1 }],
});
const onAudited = given('callbacks', 'callbacks', {
  clerk: [{ login: 'auditor' }, { login: 'earlier' }],
  memo: [{ id: 1, text: 'Old', createdby: 'earlier', modifiedby: 'earlier' }],
  review: [{ id: 1, text: 'Old', author_login: 'earlier', editor_login: 'earlier' }],
});

const ticket = find('ticket', 'Ticket', 1);
const fresh = (entity: string, values = {}) => create('fresh', entity, { id: 5, ...values });
const edit = set('ticket.subject', 'Edited');
const draft = ['title', 'stage', 'words', 'shared', 'kind', 'copies', 'margin.width'].map((name) =>
  see(`fresh.${name}`),
);

export const callbacks: readonly Scenario[] = [
  on(
    'default listeners, listeners and methods run in order',
    transaction(fresh('Ticket'), persist('fresh'), see('fresh.trail')),
  ),
  on('a subclass excludes listeners, and overrides a callback', transaction(fresh('Incident'), persist('fresh'))),
  on('a subclass overrides a callback without its annotation', transaction(fresh('Chore'), persist('fresh'))),
  on('an entity excludes all listeners', transaction(fresh('Remark'), persist('fresh'))),
  on(
    'orm.xml replaces listeners, and adds a method',
    transaction(fresh('Label'), persist('fresh'), flush, set('fresh.trail', '')),
  ),
  on(
    'PrePersist gives the id',
    transaction(create('fresh', 'Voucher', { number: 7 }), persist('fresh'), see('fresh.code')),
  ),
  on('PrePersist runs once', transaction(fresh('Ticket'), persist('fresh'), persist('fresh'), flush)),
  on(
    'PrePersist follows the cascade',
    transaction(
      fresh('Ticket'),
      create('remark', 'Remark', { id: 15, ticket: ref('fresh') }),
      add('fresh.remarks', ref('remark')),
      persist('fresh'),
      see('remark.trail'),
    ),
  ),
  on(
    'PrePersist follows the cascade of a flush',
    transaction(
      ticket,
      fresh('Remark', { ticket: ref('ticket') }),
      add('ticket.remarks', ref('fresh')),
      see('fresh.trail'),
      flush,
      see('fresh.trail'),
    ),
  ),
  on(
    'PrePersist runs on the copy that a merge makes',
    transaction(fresh('Label'), merge('copy', 'fresh'), see('fresh.trail'), see('copy.trail')),
  ),
  on(
    'no PrePersist for a removed entity that comes back',
    transaction(find('label', 'Label', 21), remove('label'), persist('label')),
  ),
  on('PreUpdate runs at the flush', transaction(ticket, edit, see('ticket.trail'), flush, see('ticket.trail'))),
  on(
    'PreUpdate runs at each flush that has a change',
    transaction(ticket, edit, flush, flush, set('ticket.subject', null)),
  ),
  on('PreUpdate of a subclass', transaction(find('ticket', 'Ticket', 2), edit)),
  on('PreUpdate fills a required attribute', transaction(ticket, set('ticket.heading', null))),
  on('PreUpdate after a merge', transaction(ticket), edit, transaction(merge('copy', 'ticket'))),
  on('PreUpdate when a collection raises the version', transaction(ticket, add('ticket.tags', 'urgent'))),
  on(
    'PreUpdate for a change between persist and the insert',
    transaction(fresh('Memo'), persist('fresh'), set('fresh.createdBy', 'other')),
  ),
  on('no PreUpdate without a change', transaction(ticket, set('ticket.subject', 'Old'))),
  on('no PreUpdate for a column that is not updatable', transaction(ticket, set('ticket.opener', 'other'))),
  on('no PreUpdate for a removed entity', transaction(ticket, edit, remove('ticket'), flush, see('ticket.trail'))),
  on(
    'PreRemove runs at once, and follows the cascade',
    transaction(
      ticket,
      bind('remark', 'ticket.remarks.11'),
      remove('ticket'),
      remove('ticket'),
      see('ticket.trail'),
      see('remark.trail'),
    ),
  ),
  on(
    'PreRemove of an orphan',
    transaction(
      ticket,
      bind('remark', 'ticket.remarks.11'),
      drop('ticket.remarks', ref('remark')),
      see('remark.trail'),
      flush,
      see('remark.trail'),
    ),
  ),
  on('no PreRemove for a new entity', transaction(fresh('Ticket'), remove('fresh'), see('fresh.trail'))),
  onBlank('what PostLoad changes is written', transaction(find('remark', 'Remark', 12), see('remark.text'))),
  onBlank('PostLoad after a query', transaction(query('all', 'Remark'))),
  onBlank(
    'PostLoad of a lazy collection',
    transaction(ticket, bind('remark', 'ticket.remarks.12'), see('remark.text')),
  ),
  onBlank(
    'PostLoad after a refresh',
    transaction(find('remark', 'Remark', 12), set('remark.text', 'Edited'), refresh('remark'), see('remark.text')),
  ),
  onBlank(
    'PostLoad only once',
    transaction(find('remark', 'Remark', 12), set('remark.text', null), query('all', 'Remark'), see('remark.text')),
  ),
  onAudited(
    'auditing a new entity',
    transaction(fresh('Memo', { createdBy: 'given' }), persist('fresh'), see('fresh.byline')),
  ),
  onAudited('auditing an update', transaction(find('memo', 'Memo', 1), set('memo.text', 'Edited'))),
  onAudited(
    'auditing leaves alone what is only read',
    transaction(find('memo', 'Memo', 1), find('review', 'Review', 1)),
  ),
  onAudited(
    "auditing by a subclass of Spring's listener",
    transaction(
      fresh('Letter'),
      persist('fresh'),
      create('imported', 'Letter', { id: 6, createdBy: 'given' }),
      persist('imported'),
    ),
  ),
  onAudited('auditing a new entity by relations', transaction(fresh('Review'), persist('fresh'))),
  onAudited('auditing an update by a relation', transaction(find('review', 'Review', 1), set('review.text', 'Edited'))),
  on(
    'constructors and initializers give a new entity its values',
    transaction(fresh('Draft'), draft, persist('fresh')),
  ),
  on(
    'given values replace those of the constructor',
    transaction(fresh('Draft', { title: null, stage: 'DONE', started: null, 'margin.width': 9 }), persist('fresh')),
  ),
  on('a merge stores the values of the constructor', transaction(fresh('Draft'), merge('copy', 'fresh'))),
].map((scenario) => hibernateOnly({ ...scenario, needs: ['callbacks'] }));
