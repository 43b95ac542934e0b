import { readPrisma } from '@jpa-bridge/prisma/read';
import { folderWith } from './java.ts';

/** What people write for Node and JPA has no word for, read by a real adapter. */
const SCHEMA = `
datasource db {
  provider = "postgresql"
}

enum Role {
  public
  ADMIN  @map("site admin")
}

enum mood {
  calm
  cross
}

model User {
  id        Int      @id @default(autoincrement())
  firstName String   @unique
  role      Role     @default(public)
  mood      mood?
  tags      String[] @default([])
  settings  Json     @default("{}")
  visits    BigInt   @default(0)
  default   Boolean  @default(false)
  class     String?  @db.VarChar(5)
  since     DateTime @default("2020-01-02T03:04:05Z")
  posts     Post[]
  teams     Team[]
}

model Team {
  id    Int    @id
  users User[]
}

model Post {
  tenant   Int
  id       String    @default(cuid())
  userId   Int
  user     User      @relation(fields: [userId], references: [id], onDelete: Cascade)
  comments Comment[]

  @@id([tenant, id])
  @@index([userId, id(sort: Desc)])
}

model Comment {
  tenant Int
  id     String  @default(dbgenerated("gen_random_uuid()")) @db.Uuid
  postId String?
  post   Post?   @relation(fields: [tenant, postId], references: [tenant, id], onDelete: NoAction)

  @@id([tenant, id])
}`;

export async function nodeModel() {
  return (await readPrisma([folderWith({ 'schema.prisma': SCHEMA })])).value;
}
