import { equal } from 'node:assert/strict';
import { test } from 'node:test';
import { dehydrate, hydrate, QueryClient, useQuery } from '@tanstack/react-query';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { Status } from '../model.ts';
import { findOrder } from '../orders.ts';
import { ordersQuery } from '../queries.ts';
import { importWithMistake } from './samples.mjs';

/** Runs a query in one client, and returns a second client that got the result as JSON. */
async function hydratedClient(query) {
  const server = new QueryClient();
  await server.fetchQuery(query);
  const client = new QueryClient();
  hydrate(client, JSON.parse(JSON.stringify(dehydrate(server))));
  return client;
}

function dataFromUseQuery(client, query) {
  let data;
  function Orders() {
    data = useQuery(query, client).data;
  }
  renderToString(createElement(Orders));
  return data;
}

test('TanStack Query: a key with a name is invalidated after hydration', async () => {
  const query = ordersQuery(Status.PAID);
  const client = await hydratedClient(query);
  await client.invalidateQueries({ queryKey: query.queryKey });
  equal(client.getQueryState(query.queryKey).isInvalidated, true);
});

test('TanStack Query: a key with a member is found after hydration, but not invalidated', async () => {
  const mistaken = await importWithMistake('queries.ts', 'status.name', 'status');
  const query = mistaken.ordersQuery(Status.PAID);
  const client = await hydratedClient(query);
  equal(dataFromUseQuery(client, query).length, 1);
  await client.invalidateQueries({ queryKey: query.queryKey });
  equal(client.getQueryState(query.queryKey).isInvalidated, false);
});

test('TanStack Query: select gives members after hydration', async () => {
  const query = ordersQuery(Status.PAID);
  equal(dataFromUseQuery(await hydratedClient(query), query)[0].status, Status.PAID);
});

test('TanStack Query: a member in the cached data is a string after hydration', async () => {
  const query = { queryKey: ['order'], queryFn: () => findOrder(1) };
  equal(dataFromUseQuery(await hydratedClient(query), query).status, 'PAID');
});
