import { day, instantOf } from '#shared/time/clock';

export const guestList = `Name,E-mail,Company,Ticket type,Ticket code,Status,Order
Ada Quill,ada@example.org,Fernlight,Speaker,Ay-10001z,paid,1
Bo Marsh,bo@example.org,Fernlight,General,BO-10002,paid,2
Cy Ferro,cy@example.org,Fernlight,General,CY-10003,paid,2
Di Vrana,di@example.org,Quillon,General,DI-10004,unpaid,3
Ed Lopes,ed@example.org,Quillon,General,ED-10005,cancelled,4
Jürgen Müller,jm@example.org,Nordwerk,General,12346789,paid,5
`;

/** Has extra columns, two people of one name, and someone who arrived two days ago. */
export const listWithColumns = `Name,Email,Company,Ticket type,Ticket code,Status,Order,T-shirt,Pronouns,Checked in at
Jon Smith,jon@example.org,Fernlight,General,48201937,paid,1,XXL,he/him,
Maria Garcia,maria@example.org,Fernlight,General,MG-1001,paid,2,XS,,
Maria Garcia,garcia@example.org,Quillon,General,MG-1002,paid,3,M,,
Ada Quill,ada@example.org,Nordwerk,Speaker,AQ-1003,paid,4,S,she/her,${instantOf(Date.now() - 2 * day)}
Bo Marsh,bo@example.org,Nordwerk,General,BM-1004,paid,1,L,,
Ed Lopes,ed@example.org,Quillon,General,ED-1005,cancelled,5,L,,
`;
