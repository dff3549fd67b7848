package org.conifer.diagram.internal.scene;

/**
 * A colour, as 0xRRGGBB for light and for dark paper. The named hues are those of Okabe and Ito,
 * which colour-blind readers can tell apart, darkened where they also serve for text.
 */
public record Ink(int light, int dark) {
  public static final Ink PAPER = new Ink(0xffffff, 0x1e1f22);
  public static final Ink PANEL = new Ink(0xf3f5f7, 0x2b2d31);
  public static final Ink GRID = new Ink(0xdde1e6, 0x3e4248);
  public static final Ink FAINT = new Ink(0xa4abb4, 0x6b717a);
  public static final Ink MUTED = new Ink(0x59626d, 0xa9b0b9);
  public static final Ink TEXT = new Ink(0x1c2229, 0xe6e8eb);
  public static final Ink BLUE = new Ink(0x0067a3, 0x6cbcf0);
  public static final Ink SKY = new Ink(0x56b4e9, 0x3f8fc0);
  public static final Ink GREEN = new Ink(0x007a59, 0x3fcf9f);
  public static final Ink ORANGE = new Ink(0xe69f00, 0xe69f00);
  public static final Ink AMBER = new Ink(0x9a6200, 0xf2b63c);
  public static final Ink RED = new Ink(0xc43c00, 0xff8552);
  public static final Ink PURPLE = new Ink(0xa23f7c, 0xe59cc6);

  /** A colour that is the same on either paper. */
  public static Ink of(int rgb) {
    return new Ink(rgb, rgb);
  }

  /** The colour that lies the given share of the way to another. */
  public Ink towards(Ink other, double share) {
    return new Ink(mix(light, other.light, share), mix(dark, other.dark, share));
  }

  /** A wash of this colour, to go behind text or lines. */
  public Ink pale() {
    return towards(PAPER, 0.86);
  }

  private static int mix(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int a = (from >> shift) & 0xff;
      int b = (to >> shift) & 0xff;
      rgb |= (int) Math.round(a + share * (b - a)) << shift;
    }
    return rgb;
  }
}
