/** Someone in the demo whose code the screens can give away, since nobody has a ticket to scan. */
export const demoTicket = { name: 'Quinn Example', code: 'DEMO1234' };
