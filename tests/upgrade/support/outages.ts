const INSTALL = `
  create schema outages;
  create table outages.planned (relation regclass, subject text);

  create function outages.strike() returns trigger language plpgsql security definer as $$
  begin
    if exists (
      select from outages.planned
      where relation = tg_relid and position(subject in to_jsonb(new)::text) > 0
    ) then
      raise exception 'This write meets an outage.' using errcode = 'cannot_connect_now';
    end if;
    return new;
  end $$;
`;

/**
 * Stops work halfway, by failing chosen writes as an outage of the database does. A store retries
 * those for as long as it takes, and all that it stores meanwhile is its own doing.
 */
export async function planOutages(database) {
  await database.query(INSTALL);

  /** Fails each write to `table` of a row that mentions `subject`. Returns the way to end that. */
  async function begin(table, subject = '', writes = 'insert or update') {
    await database.query(`
      create or replace trigger outage before ${writes} on ${table}
      for each row execute function outages.strike()
    `);
    const row = [table, subject];
    await database.query('insert into outages.planned values ($1, $2)', row);
    return () =>
      database.query(
        'delete from outages.planned where relation = $1::regclass and subject = $2',
        row,
      );
  }

  return { begin, endAll: () => database.query('drop schema outages cascade') };
}
