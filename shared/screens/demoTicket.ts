/** A demo attendee whose code the screens show, since a person trying the demo has no ticket to scan. */
export const demoTicket = { name: 'Quinn Example', code: 'DEMO1234' };
