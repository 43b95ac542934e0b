// Update and delete statements.
import type { Scenario } from '../../scenario.ts';
import { clear, contains, find, jpql, ref, refresh, see, set } from '../../steps.ts';
import { fetching, inheritance, keys, values, workplace } from './rows.ts';

const updates = [
  ...workplace.each(`
    update Person p set p.age = p.age + 1 where p.age >= 45
    update Person set name = upper(name), salary = salary * 2, active = true where id = 3
    update Person p set p.age = 30 where p.age = 30
    update Person p set p.name = null, p.team = null where p.id = 2
    update Person p set p.age = p.place.seat.room, p.place.seat.room = p.age where p.id = 1
    update Person p set p.job = case when p.age > 25 then model.workplace.Job.MANAGER else p.job end where p.name = 'Bob'
    update Person p set p.age = 0 where p.team.name = 'Web'
    update Person p set p.age = 0 where p.salary > (select avg(q.salary) from Person q)
    update Person p set p.age = size(p.projects) where p.skills is not empty
    update Team t set t.budget = (select sum(p.salary) from Person p where p.team = t)
    update Person p set p.version = p.version + 1 where p.id = 1
    update versioned Person p set p.age = 1 where p.id < 3
    update Task k set k.points = 0 where type(k) = Bug
    update Bug b set b.severity = b.severity + 1 where b.project.title = 'Atlas'`),
  workplace.one('update Person p set p.job = :job, p.hired = :day, p.salary = :pay where p.id in :ids', {
    job: 'TESTER',
    day: '2024-12-31',
    pay: '1.25',
    ids: ['1', '9'],
  }),
  workplace.one('update Badge b set b.clearance = ?1, b.issued = ?2, b.letter = ?3 where b.holder is null', {
    1: 'KEYS',
    2: '2024-03-10T07:30:00Z',
    3: null,
  }),
  ...inheritance.each(`
    update Cat c set c.name = 'Puss' where c.name = 'Rex'
    update Animal a set a.name = 'Pet' where a.name = 'Rex'
    update Card c set c.name = 'Paid', c.digits = 0 where c.name = 'Rent'
    update Cheque c set c.serial = 0 where c.name is null
    update Shape s set s.name = 'Slab' where s.name = 'Tile'
    update Disc d set d.radius = 1`),
  ...values.each(`
    update Customer c set c.note = 'Seen' where c.home.city = 'Oslo'
    update Sample s set s.ordinalGrade = model.values.Grade.LOW, s.namedGrade = model.values.Grade.LOW where s.id = 1`),
  ...keys.each(`
    update Flight f set f.name = 'Full' where f.bookings is not empty
    update Booking b set b.flight = null where b.flight.name = 'Dawn' and b.name = 'Ann'`),
];

const deletes = [
  ...workplace.each(`
    delete from Badge
    delete from Badge b where b.holder.name = 'Ada'
    delete Badge where letter = 'x'
    delete from Team t where t.staff is empty
    delete from Team t where t.id > 9
    delete from Team t where t.id = 2
    delete from Person p where p.id = 6
    delete from Project j where j.tasks is empty
    delete from Task k where k.points = 5
    delete from Bug b where b.title is null or b.severity is null
    delete from Task k where k.points < (select max(l.points) from Task l where l.project = k.project)`),
  ...inheritance.each(`
    delete from Cat c where c.name <> 'Rex'
    delete from Animal a where a.id = 4
    delete from Payment p where p.name = 'Rent'
    delete from Card c where c.digits is null
    delete from Shape s where s.name = 'Tile'
    delete from Keeper k where k.name = 'Ann'`),
  ...values.each(`
    delete from Customer c where c.note like 'P%' or c.name = 'Bare'
    delete from Recipe r where r.name = 'Bread'`),
  ...keys.each(`
    delete from InvoiceLine l where l.invoice.name = 'May'
    delete from Flight f where not exists (select b from Booking b where b.flight = f)`),
  ...fetching.each(`
    delete from Album a where a.name = 'Empty'
    delete from Office o where o.id = 1`),
];

const findAda = find('ada', 'Person', 1);
const older = jpql('update Person p set p.age = p.age + 1 where p.id = 1');

const managed = [
  workplace.writing(
    'an update leaves a managed entity as it is, even when a query reads its row',
    findAda,
    older,
    jpql('select p, p.age from Person p where p.id = 1'),
    see('ada.age'),
    refresh('ada'),
    see('ada.age'),
  ),
  workplace.writing('an update sees a change that was not flushed', findAda, set('ada.age', 50), older),
  workplace.writing(
    'a delete leaves an entity managed',
    find('team', 'Team', 5),
    jpql('delete from Team t where t = :team', { parameters: { team: ref('team') } }),
    contains('team'),
    clear,
    find('again', 'Team', 5),
    see('again'),
  ),
  workplace.writing(
    'an update sets a relation to a parameter',
    find('team', 'Team', 4),
    jpql('update Person p set p.team = :team where p.team is null', { parameters: { team: ref('team') } }),
  ),
  workplace.writing(
    'a versioned update makes a managed entity stale',
    findAda,
    jpql('update versioned Person p set p.age = 1 where p.id = 1'),
    set('ada.name', 'Late'),
  ),
];

export const bulk: readonly Scenario[] = [updates, deletes, managed].flat();
