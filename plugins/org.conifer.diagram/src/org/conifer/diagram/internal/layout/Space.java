package org.conifer.diagram.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.conifer.diagram.internal.scene.Box;
import org.jspecify.annotations.Nullable;

/** What has been drawn so far, as boxes of several kinds, filed by square tile. */
final class Space {
  /** A label or a symbol. */
  static final int SOLID = 1;

  static final int BAR = 2;
  static final int WIRE_ACROSS = 4;
  static final int WIRE_DOWN = 8;
  static final int ANYTHING = 15;

  /** Grid points along a tile's edge. */
  private static final int TILE = 32;

  private static final double TILE_SIZE = TILE * Metrics.GRID;

  private final Map<Key, Tile> tiles = new HashMap<>();

  private record Key(long column, long row) {
    @Override
    public int hashCode() {
      return Long.hashCode(column * 0x9e3779b97f4a7c15L + row);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.column == column && key.row == row;
    }
  }

  private record Item(Box box, int kind) {}

  private static final class Tile {
    final List<Item> items = new ArrayList<>();

    /** The kinds at each grid point; made when a search first comes by. */
    byte @Nullable [] kinds;
  }

  void add(Box box, int kind) {
    Item item = new Item(box, kind);
    for (long column = tile(box.x()); column <= tile(box.right()); column++) {
      for (long row = tile(box.y()); row <= tile(box.bottom()); row++) {
        Key key = new Key(column, row);
        Tile tile = tiles.computeIfAbsent(key, unused -> new Tile());
        tile.items.add(item);
        if (tile.kinds != null) {
          mark(tile.kinds, key, item);
        }
      }
    }
  }

  /** Takes back a box that was added. */
  void remove(Box box, int kind) {
    for (long column = tile(box.x()); column <= tile(box.right()); column++) {
      for (long row = tile(box.y()); row <= tile(box.bottom()); row++) {
        Tile tile = tiles.get(new Key(column, row));
        if (tile != null) {
          tile.items.remove(new Item(box, kind));
          tile.kinds = null;
        }
      }
    }
  }

  /** Whether a box overlaps nothing of the given kinds. */
  boolean isFree(Box box, int kinds) {
    for (long column = tile(box.x()); column <= tile(box.right()); column++) {
      for (long row = tile(box.y()); row <= tile(box.bottom()); row++) {
        Tile tile = tiles.get(new Key(column, row));
        if (tile != null) {
          for (Item item : tile.items) {
            if ((item.kind() & kinds) != 0 && item.box().overlaps(box)) {
              return false;
            }
          }
        }
      }
    }
    return true;
  }

  /** The kinds that cover a grid point, which is given in steps of the grid. */
  int kindsAt(long x, long y) {
    Key key = new Key(Math.floorDiv(x, TILE), Math.floorDiv(y, TILE));
    Tile tile = tiles.get(key);
    if (tile == null) {
      return 0;
    }
    byte[] kinds = tile.kinds;
    if (kinds == null) {
      kinds = new byte[TILE * TILE];
      for (Item item : tile.items) {
        mark(kinds, key, item);
      }
      tile.kinds = kinds;
    }
    return kinds[Math.floorMod(y, TILE) * TILE + Math.floorMod(x, TILE)];
  }

  private static void mark(byte[] kinds, Key key, Item item) {
    Box box = item.box().moved(-key.column() * TILE_SIZE, -key.row() * TILE_SIZE);
    int left = (int) Math.max(0, Math.ceil(box.x() / Metrics.GRID));
    int right = (int) Math.min(TILE - 1, Math.floor(box.right() / Metrics.GRID));
    int top = (int) Math.max(0, Math.ceil(box.y() / Metrics.GRID));
    int bottom = (int) Math.min(TILE - 1, Math.floor(box.bottom() / Metrics.GRID));
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        kinds[y * TILE + x] |= (byte) item.kind();
      }
    }
  }

  private static long tile(double coordinate) {
    return (long) Math.floor(coordinate / TILE_SIZE);
  }
}
