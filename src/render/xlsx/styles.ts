/** How cells look. */
import type { Borders, ConditionalFormattingRule, Font, Style } from "exceljs";

export interface Look {
  readonly font: "body" | "strong" | "small" | "title" | "basis" | "section" | "link" | "smallLink" | "header";
  readonly align?: "left" | "center" | "right";
  readonly indent?: number;
  readonly rule?: "under" | "subtotal" | "total" | undefined;
}

const NAVY = "FF1F3550";
const GREY = "FF555555";
const INPUT_BLUE = "FF0000FF";
const BODY: Partial<Font> = { name: "Arial", family: 2, size: 10, color: { argb: "FF000000" } };

/** Links are not blue, which is kept for inputs. */
const FONTS: Record<Look["font"], Partial<Font>> = {
  body: BODY,
  strong: { ...BODY, bold: true },
  small: { ...BODY, size: 9, color: { argb: GREY } },
  title: { ...BODY, size: 14, bold: true, color: { argb: NAVY } },
  basis: { ...BODY, italic: true },
  section: { ...BODY, size: 11, bold: true, color: { argb: NAVY } },
  link: { ...BODY, underline: true, color: { argb: NAVY } },
  smallLink: { ...BODY, size: 9, underline: true, color: { argb: GREY } },
  header: { ...BODY, bold: true, color: { argb: NAVY } },
};

const line = (style: "thin" | "double") => ({ style, color: { argb: NAVY } });
const RULES: Record<NonNullable<Look["rule"]>, Partial<Borders>> = {
  under: { bottom: line("thin") },
  subtotal: { top: line("thin") },
  total: { top: line("thin"), bottom: line("double") },
};

const STATUS_COLOURS = { pass: "FF1B6B3A", warn: "FF9A5B00", fail: "FFB00020" };

/** The size of a look's type against the body's, with more for bold, which is wider. */
export function typeScale({ font }: Look): { width: number; height: number } {
  const { size = 10, bold } = FONTS[font];
  return { width: (size / 10) * (bold ? 1.08 : 1), height: size / 10 };
}

/** Conditional formats, so that a status changes colour with its text. */
export const STATUS_RULES = Object.entries(STATUS_COLOURS).map(
  ([status, argb], i): ConditionalFormattingRule => ({
    type: "cellIs",
    operator: "equal",
    formulae: [`"${status}"`],
    priority: i + 1,
    style: { font: { bold: true, color: { argb } } },
  }),
);

function styleOf({ font, align = "left", indent = 0, rule }: Look, numFmt: string, input: boolean): Partial<Style> {
  const header = font === "header";
  return {
    numFmt,
    font: input ? { ...FONTS[font], color: { argb: INPUT_BLUE } } : FONTS[font],
    alignment: {
      horizontal: align,
      vertical: header ? "bottom" : "top",
      wrapText: header || align !== "right",
      indent,
    },
    ...(rule && { border: RULES[rule] }),
    ...(header && { fill: { type: "pattern", pattern: "solid", fgColor: { argb: "FFEEF2F6" } } }),
  };
}

export type StyleUse = Parameters<Styles["of"]>;

type ByFormat = Record<"input" | "other", Map<string, number>>;

/** Gives each style its number in the workbook. exceljs must serialise a style to find it, so it is asked once for each. */
export class Styles {
  private readonly known = new WeakMap<Look, ByFormat>();
  private readonly alike = new Map<string, ByFormat>();

  constructor(private readonly enter: (style: Partial<Style>) => number) {}

  of(look: Look, numFmt = "General", input = false): number {
    const styles = (this.known.get(look) ?? this.learn(look))[input ? "input" : "other"];
    let style = styles.get(numFmt);
    if (style === undefined) {
      style = this.enter(styleOf(look, numFmt, input));
      styles.set(numFmt, style);
    }
    return style;
  }

  private learn(look: Look) {
    const key = `${look.font} ${look.align} ${look.indent} ${look.rule}`;
    const styles = this.alike.get(key) ?? { input: new Map(), other: new Map() };
    this.alike.set(key, styles);
    this.known.set(look, styles);
    return styles;
  }
}
