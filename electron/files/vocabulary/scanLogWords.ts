import { plainWords } from './plainWords';

// The whole headers and cells of a scanner's log. They are model-made, and no native speaker has checked them.

const setOf = (words: string): Set<string> => new Set(words.split(',').map(plainWords));

export const scanLogWords = {
  direction:
    setOf(`scan type, direction, in/out, entry/exit, scan-typ, scantyp, richtung, type de scan,
    sens, tipo de escaneo, sentido, tipo di scansione, direzione, scantype, richting, kierunek, 入退場`),
  entry: setOf(`entry, in, check-in, checkin, eingang, eintritt, einlass, entrée, entrada, entrata,
    ingresso, ingang, binnenkomst, wejście, 入場`),
  exit: setOf(`exit, out, check-out, checkout, ausgang, austritt, auslass, sortie, salida, saída, uscita,
    uitgang, vertrek, wyjście, 退場`),
  result:
    setOf(`result, scan result, scan status, outcome, ergebnis, résultat, resultado, risultato,
    esito, resultaat, wynik, 結果`),
  admitted:
    setOf(`ok, success, successful, valid, admitted, accepted, granted, checked in, erfolgreich,
    gültig, succès, valide, válido, valido, geldig, geslaagd, 成功`),
  list: setOf(`check-in list, checkin list, check-in-liste, einlassliste, liste d'enregistrement,
    lista de check-in, lista de registro, inchecklijst, チェックインリスト`),
  device: setOf(
    `device, scanner, scanned by, gerät, appareil, dispositivo, apparaat, urządzenie, 端末`,
  ),
  date: setOf('date, scan date, datum, fecha, data, 日付'),
  time: setOf('time, scan time, uhrzeit, zeit, heure, hora, ora, tijd, godzina, 時刻, 時間'),
};
export type ScanLogWord = keyof typeof scanLogWords;
