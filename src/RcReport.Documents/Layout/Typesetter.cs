using System.Collections.Concurrent;
using System.Text;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Layout;

internal readonly record struct Style(double Size, Colour Colour, Emphasis Emphasis = Emphasis.None)
{
    public static Style Body => new(8.5, Colour.Ink);

    public static Style Small => new(7.5, Colour.Ink);

    public static Style Margin => new(6.6, Colour.Quiet);

    public static Style Figure => new(7, Colour.Ink);

    public Style Bold => this with { Emphasis = Emphasis | Emphasis.Bold };
}

/// <summary>Sets words and symbols in lines.</summary>
internal sealed class Typesetter(IFontMetrics metrics, Phrasebook words)
{
    private const double Ascent = 0.92;
    private const double Descent = 0.3;

    /// <summary>The mathematical fonts are smaller than the text font at the same size.</summary>
    private const double SymbolScale = 1.1;

    private readonly MathSetter math = new(metrics);
    private readonly ConcurrentDictionary<Rune, bool> missing = [];

    public Phrasebook Words => words;

    public TexWriter Tex { get; } = new(words);

    /// <summary>Characters that the font lacks, each printed as an empty box.</summary>
    public IEnumerable<Rune> Missing => missing.Keys.Order();

    public Illustration Math(string tex, double size, Colour colour) => math.Set(tex, size, colour);

    /// <summary>The width below which a word would have to be split.</summary>
    public double Narrowest(Text text, Style style) =>
        WordsOf(text, style).Select(word => word.Width).DefaultIfEmpty().Max();

    /// <summary>Lines aligned to the left are only as wide as they need; others take the whole width.</summary>
    public Illustration Set(
        Text text,
        Style style,
        double width = double.PositiveInfinity,
        Align align = Align.Left,
        int mostLines = int.MaxValue
    )
    {
        text = mostLines == 1 ? text.First : text;
        var lines = Lines(text, style, width);
        if (lines.Count > mostLines)
        {
            var dots = Lines("…", style, width)[0];
            var last = Lines(text, style, width - dots.Width)[..mostLines];
            lines =
            [
                .. last[..^1],
                last[^1] with
                {
                    Width = last[^1].Width + dots.Width,
                    Marks = [.. last[^1].Marks, dots.At(last[^1].Width, 0)],
                },
            ];
        }

        var widest = align == Align.Left || double.IsInfinity(width) ? lines.Max(line => line.Width) : width;
        var (marks, y) = (new List<Mark>(lines.Count), 0.0);
        foreach (var line in lines)
        {
            marks.Add(line.At((widest - line.Width) * (int)align / 2, y));
            y += line.Height;
        }

        return new(widest, y, marks) { Baseline = lines[0].Baseline };
    }

    /// <summary>Always at least one line, which may be empty.</summary>
    public List<Illustration> Lines(Text text, Style style, double width)
    {
        List<Illustration> lines = [];
        List<Mark> marks = [];
        double x = 0,
            gap = 0;
        void EndLine()
        {
            lines.Add(new(x, (Ascent + Descent) * style.Size, marks) { Baseline = Ascent * style.Size });
            (marks, x, gap) = ([], 0, 0);
        }

        foreach (var word in WordsOf(text, style).SelectMany(word => Split(word, width)))
        {
            if (x > 0 && x + gap + word.Width > width + 0.01)
            {
                EndLine();
            }

            x += gap;
            foreach (var part in word.Parts)
            {
                Place(marks, part, x, Ascent * style.Size, gap > 0 && ReferenceEquals(part, word.Parts[0]));
                x += part.Width;
            }

            gap = word.Space;
            if (word.EndsLine)
            {
                EndLine();
            }
        }

        if (marks.Count > 0 || lines.Count == 0)
        {
            EndLine();
        }

        return lines;
    }

    private static string FontOf(Emphasis emphasis) =>
        emphasis.HasFlag(Emphasis.Bold) ? "LiberationSans-Bold"
        : emphasis.HasFlag(Emphasis.Italic) ? "LiberationSans-Italic"
        : "LiberationSans-Regular";

    private void Place(List<Mark> marks, Part part, double x, double baseline, bool afterSpace)
    {
        if (part.Glyphs is not { } glyphs)
        {
            marks.Add(part.Symbol!.At(x, baseline - part.Symbol.Baseline));
        }
        else if (
            marks is [.., Glyphs last]
            && (last.Font, last.Size, last.Colour, last.Y)
                == (glyphs.Font, glyphs.Size, glyphs.Colour, glyphs.Y + baseline)
            && last.Text + (afterSpace ? " " : "") is var before
            && System.Math.Abs(last.X + metrics.Width(before, last.Font, last.Size) - x) < 0.01
        )
        {
            marks[^1] = last with { Text = before + glyphs.Text };
        }
        else
        {
            marks.Add(glyphs with { X = x, Y = glyphs.Y + baseline });
        }
    }

    private List<Word> WordsOf(Text text, Style style)
    {
        List<Word> found = [];
        List<Part> parts = [];
        foreach (var run in text.Stacked)
        {
            if (run is not Letters letters)
            {
                var symbol = Math(Tex.Symbol(((SymbolRun)run).Name), style.Size * SymbolScale, style.Colour);
                parts.Add(new(symbol.Width, null, symbol));
                continue;
            }

            var emphasis = letters.Emphasis | style.Emphasis;
            var (font, isRaised) = (FontOf(emphasis), emphasis.HasFlag(Emphasis.Raised));
            var blank = new Glyphs(
                0,
                isRaised ? -0.33 * style.Size : 0,
                "",
                font,
                isRaised ? 0.7 * style.Size : style.Size,
                emphasis.HasFlag(Emphasis.Quiet) ? Colour.Quiet : style.Colour
            );
            var (value, start) = (Printable(letters.Value, font), 0);
            for (var i = 0; i <= value.Length; i++)
            {
                if (i < value.Length && value[i] is not (' ' or '\n'))
                {
                    continue;
                }

                if (i > start)
                {
                    parts.Add(PartOf(blank with { Text = value[start..i].Replace('\u00A0', ' ') }));
                }

                if (i < value.Length && (parts.Count > 0 || value[i] == '\n'))
                {
                    found.Add(new(parts, metrics.Width(" ", font, style.Size), value[i] == '\n'));
                    parts = [];
                }

                start = i + 1;
            }
        }

        return parts.Count == 0 ? found : [.. found, new(parts, 0, false)];
    }

    private Part PartOf(Glyphs glyphs) => new(metrics.Width(glyphs.Text, glyphs.Font, glyphs.Size), glyphs, null);

    /// <summary>A word wider than the line is broken between its letters.</summary>
    private IEnumerable<Word> Split(Word word, double width)
    {
        if (word.Width <= width + 0.01)
        {
            return [word];
        }

        var letters = word
            .Parts.SelectMany(part =>
                part.Glyphs is { } glyphs
                    ? glyphs.Text.Select(letter => PartOf(glyphs with { Text = letter.ToString() }))
                    : [part]
            )
            .ToList();
        return letters.Select(
            (letter, i) => i < letters.Count - 1 ? new Word([letter], 0, false) : word with { Parts = [letter] }
        );
    }

    private string Printable(string text, string font)
    {
        if (Ascii.IsValid(text) && !text.Any(character => char.IsControl(character) && character != '\n'))
        {
            return text;
        }

        var printable = new StringBuilder(text.Length);
        foreach (var character in text.EnumerateRunes())
        {
            var isBlank = Rune.IsControl(character) || Rune.IsWhiteSpace(character);
            var isKnown = isBlank || metrics.Has(character, font);
            printable.Append(
                character.Value is '\n' or '\u00A0' ? character.ToString()
                : isBlank ? " "
                : isKnown ? character.ToString()
                : "□"
            );
            if (!isKnown)
            {
                missing[character] = true;
            }
        }

        return printable.ToString();
    }

    private sealed record Part(double Width, Glyphs? Glyphs, Illustration? Symbol);

    /// <summary>Parts that stay on one line, and the space after them.</summary>
    private sealed record Word(List<Part> Parts, double Space, bool EndsLine)
    {
        public double Width => Parts.Sum(part => part.Width);
    }
}
