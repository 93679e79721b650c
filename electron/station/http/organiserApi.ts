import { z } from 'zod';
import {
  groupListSchema,
  groupRemovalSchema,
  type GroupEntry,
  type GroupRemoval,
} from '#shared/attendees/groups';
import type {
  AttendanceOptions,
  PaymentsOptions,
  ExportOptions,
  ImportChoices,
} from '#shared/imports/importOptions';
import {
  importUndoSchema,
  lastImportSchema,
  type ImportProgress,
  type ImportReport,
  type ImportUndo,
} from '#shared/imports/importReport';
import type { HubHttp, HubRequest } from '#shared/protocol/hubHttp';
import { openLinkSchema, type OpenLink } from '#shared/phones/phoneLink';
import {
  invitationSchema,
  type Invitation,
  type InvitationRequest,
} from '#shared/protocol/joining';
import { stationEntrySchema, type StationEntry } from '#shared/protocol/roles';
import {
  pickupReceiptSchema,
  transportSetupSchema,
  type Company,
  type PickupReceipt,
  type TransportSetup,
} from '#shared/rides/transportCompany';
import { minute } from '#shared/time/clock';
import { readAnswer } from '#electron/network/hubClient';
import { requestReport } from './requestReport';

/** What an organiser asks of the hub directly. None of it is queued: it needs the hub's answer. */
export interface OrganiserApi {
  importFile(
    file: Uint8Array,
    options: { choices: ImportChoices; dryRun: boolean },
    onProgress: (progress: ImportProgress) => void,
  ): Promise<ImportReport>;
  lastImport(): Promise<ImportUndo | null>;
  undoImport(importedAt: string): Promise<ImportUndo>;
  groups(): Promise<GroupEntry[]>;
  renameGroup(from: string, name: string): Promise<void>;
  removeGroup(name: string): Promise<GroupRemoval>;
  /** With `ids`, only those attendees, in that order. */
  exportFile(options: ExportOptions, ids?: string[]): Promise<Uint8Array>;
  exportPayments(options: PaymentsOptions): Promise<Uint8Array>;
  exportAttendance(options: AttendanceOptions): Promise<Uint8Array>;
  exportTotals(options: ExportOptions): Promise<Uint8Array>;
  invite(request: InvitationRequest): Promise<Invitation>;
  phoneLinks(): Promise<OpenLink[]>;
  withdrawPhoneLink(id: string): Promise<void>;
  stations(): Promise<StationEntry[]>;
  rename(id: string, name: string): Promise<void>;
  revoke(id: string): Promise<void>;
  setStandby(id: string, isStandby: boolean): Promise<void>;
  moveHostingTo(id: string): Promise<void>;
  setClock(now: string): Promise<void>;
  transportSetup(): Promise<TransportSetup>;
  saveCompany(company: Company): Promise<void>;
  removeCompany(id: string): Promise<void>;
  testCompany(id: string): Promise<PickupReceipt>;
  exportRides(): Promise<Uint8Array>;
  refreshRestaurants(): Promise<void>;
}

const fileTimeoutMs = 5 * minute;
/** For requests during which the hub waits for an outside service. */
const externalTimeoutMs = minute;

export function createOrganiserApi(http: HubHttp): OrganiserApi {
  const order = async (request: HubRequest): Promise<void> => void (await http(request));
  return {
    importFile(body, { choices, dryRun }, onProgress) {
      const query = { dryRun, choices: JSON.stringify(choices) };
      const request = { path: '/imports', query, body, timeoutMs: fileTimeoutMs };
      return requestReport(http, { method: 'POST', ...request }, onProgress);
    },

    async lastImport() {
      const answer = await http({ method: 'GET', path: '/imports/last', timeoutMs: fileTimeoutMs });
      return readAnswer(lastImportSchema, answer).last;
    },

    async undoImport(importedAt) {
      const request = { path: '/imports/last', query: { importedAt }, timeoutMs: fileTimeoutMs };
      return readAnswer(importUndoSchema, await http({ method: 'DELETE', ...request }));
    },

    async groups() {
      const answer = await http({ method: 'GET', path: '/groups', timeoutMs: fileTimeoutMs });
      return readAnswer(groupListSchema, answer).items;
    },

    renameGroup: (from, name) =>
      order({
        method: 'PATCH',
        path: '/groups',
        query: { name: from },
        body: { name },
        timeoutMs: fileTimeoutMs,
      }),

    async removeGroup(name) {
      const request = { path: '/groups', query: { name }, timeoutMs: fileTimeoutMs };
      return readAnswer(groupRemovalSchema, await http({ method: 'DELETE', ...request }));
    },

    exportFile: (query, ids) =>
      http({
        ...(ids ? { method: 'POST', body: { ids } } : { method: 'GET' }),
        path: '/export',
        query,
        timeoutMs: fileTimeoutMs,
      }),

    exportPayments: (query) =>
      http({ method: 'GET', path: '/payments', query, timeoutMs: fileTimeoutMs }),

    exportAttendance: (query) =>
      http({ method: 'GET', path: '/attendance', query, timeoutMs: fileTimeoutMs }),

    exportTotals: (query) =>
      http({ method: 'GET', path: '/totals', query, timeoutMs: fileTimeoutMs }),

    invite: async (body) =>
      readAnswer(invitationSchema, await http({ method: 'POST', path: '/invitations', body })),

    async phoneLinks() {
      const answer = await http({ method: 'GET', path: '/phone-links' });
      return readAnswer(z.object({ items: z.array(openLinkSchema) }), answer).items;
    },
    withdrawPhoneLink: (id) =>
      order({ method: 'DELETE', path: `/phone-links/${encodeURIComponent(id)}` }),

    async stations() {
      const answer = await http({ method: 'GET', path: '/stations' });
      return readAnswer(z.object({ items: z.array(stationEntrySchema) }), answer).items;
    },

    rename: (id, name) => order({ method: 'PATCH', path: `/stations/${id}`, body: { name } }),
    revoke: (id) => order({ method: 'DELETE', path: `/stations/${id}` }),

    setStandby: (id, isStandby) =>
      order({ method: isStandby ? 'PUT' : 'DELETE', path: `/stations/${id}/standby` }),
    moveHostingTo: (id) => order({ method: 'POST', path: `/stations/${id}/host` }),
    setClock: (now) => order({ method: 'PUT', path: '/clock', body: { now } }),

    transportSetup: async () =>
      readAnswer(transportSetupSchema, await http({ method: 'GET', path: '/transport' })),
    saveCompany: ({ id, ...body }) => order({ method: 'PUT', path: `/transport/${id}`, body }),
    removeCompany: (id) => order({ method: 'DELETE', path: `/transport/${id}` }),
    testCompany: async (id) =>
      readAnswer(
        pickupReceiptSchema,
        await http({ method: 'POST', path: `/transport/${id}/test`, timeoutMs: externalTimeoutMs }),
      ),
    exportRides: () => http({ method: 'GET', path: '/rides/export' }),

    refreshRestaurants: () =>
      order({ method: 'POST', path: '/restaurants/refresh', timeoutMs: externalTimeoutMs }),
  };
}
