package org.conifer.formats.internal.pandapower;

import org.conifer.model.Location;

/**
 * A cell or a row of a table. It is traced to the file only on demand, and keeps no values alive.
 *
 * @param row the offset just after the row's opening bracket
 * @param column counted from 0, or -1 for the row as a whole
 */
record Place(JsonText table, int row, int column) {
  Location location() {
    return table.locate(column < 0 ? row - 1 : table.item(row, column));
  }
}
