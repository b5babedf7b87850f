using System.Collections.Concurrent;
using System.Text;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Layout;

/// <summary>Sets words and symbols in lines. Lengths are in points.</summary>
internal sealed class Typesetter(IFontMetrics metrics, Phrasebook words)
{
    // A line's height above and beneath its baseline, and an exponent's rise and size, as shares of the text's size.
    private const double Ascent = 0.92;
    private const double Descent = 0.3;
    private const double ExponentRise = 0.33;
    private const double ExponentScale = 0.7;

    /// <summary>Lengths that differ by less than this count as equal.</summary>
    private const double Tolerance = 0.01;

    /// <summary>The mathematical fonts are smaller than the text font at the same size.</summary>
    private const double SymbolScale = 1.1;

    private readonly MathSetter math = new(metrics);
    private readonly ConcurrentDictionary<Rune, bool> missing = [];

    public Phrasebook Words => words;

    public TexWriter Tex { get; } = new(words);

    /// <summary>Characters that the font lacks, each printed as an empty box.</summary>
    public IEnumerable<Rune> Missing => missing.Keys.Order();

    /// <summary>Sets a formula that is given in TeX.</summary>
    public Illustration Math(string tex, double size, Colour colour) => math.Set(tex, size, colour);

    /// <summary>The width below which a word would have to be split.</summary>
    public double Narrowest(Text text, Style style) =>
        WordsOf(text, style).Select(word => word.Width).DefaultIfEmpty().Max();

    /// <summary>
    /// Sets text as a block. Lines aligned to the left are only as wide as they need; others take the whole width.
    /// </summary>
    public Illustration Set(
        Text text,
        Style style,
        double width = double.PositiveInfinity,
        Align align = Align.Left,
        int maximumLines = int.MaxValue
    )
    {
        var shown = maximumLines == 1 ? text.First : text;
        var lines = Lines(shown, style, width);
        if (lines.Count > maximumLines)
        {
            lines = CutShort(shown, style, width, maximumLines);
        }

        var blockWidth = align == Align.Left || double.IsInfinity(width) ? lines.Max(line => line.Width) : width;
        var marks = new List<Mark>(lines.Count);
        var y = 0.0;
        foreach (var line in lines)
        {
            marks.Add(line.At((blockWidth - line.Width) * (int)align / 2, y));
            y += line.Height;
        }

        return new(blockWidth, y, marks) { Baseline = lines[0].Baseline };
    }

    /// <summary>Breaks text into lines. There is always at least one, which may be empty.</summary>
    public List<Illustration> Lines(Text text, Style style, double width)
    {
        List<Illustration> lines = [];
        var line = new OpenLine(metrics, style);
        foreach (var word in WordsOf(text, style).SelectMany(word => Split(word, width)))
        {
            if (!line.HasRoomFor(word, width))
            {
                lines.Add(line.End());
            }

            line.Add(word);
            if (word.EndsLine)
            {
                lines.Add(line.End());
            }
        }

        if (!line.IsEmpty || lines.Count == 0)
        {
            lines.Add(line.End());
        }

        return lines;
    }

    private static string FontOf(Emphasis emphasis)
    {
        if (emphasis.HasFlag(Emphasis.Bold))
        {
            return "LiberationSans-Bold";
        }

        return emphasis.HasFlag(Emphasis.Italic) ? "LiberationSans-Italic" : "LiberationSans-Regular";
    }

    /// <summary>Glyphs with no text yet, in the font, size, colour and rise of a run of letters.</summary>
    private static Glyphs BlankFor(Letters letters, Style style)
    {
        var emphasis = letters.Emphasis | style.Emphasis;
        var isRaised = emphasis.HasFlag(Emphasis.Raised);
        var y = isRaised ? -ExponentRise * style.Size : 0;
        var size = isRaised ? ExponentScale * style.Size : style.Size;
        var colour = emphasis.HasFlag(Emphasis.Quiet) ? Colour.Quiet : style.Colour;
        return new(0, y, "", FontOf(emphasis), size, colour);
    }

    /// <summary>The first lines of a text that is too long, ending in an ellipsis.</summary>
    private List<Illustration> CutShort(Text text, Style style, double width, int count)
    {
        var ellipsis = Lines("…", style, width)[0];
        var lines = Lines(text, style, width - ellipsis.Width)[..count];
        var last = lines[^1];
        lines[^1] = last with
        {
            Width = last.Width + ellipsis.Width,
            Marks = [.. last.Marks, ellipsis.At(last.Width, 0)],
        };
        return lines;
    }

    /// <summary>Divides text at its spaces and line feeds. A word may run on from one run into the next.</summary>
    private List<Word> WordsOf(Text text, Style style)
    {
        List<Word> found = [];
        List<Part> parts = [];
        foreach (var run in text.Stacked)
        {
            if (run is not Letters letters)
            {
                parts.Add(PartOf((SymbolRun)run, style));
                continue;
            }

            var blank = BlankFor(letters, style);
            var value = Printable(letters.Value, blank.Font);
            foreach (var range in value.AsSpan().SplitAny(' ', '\n'))
            {
                var characters = value[range];
                if (characters.Length > 0)
                {
                    parts.Add(PartOf(blank with { Text = characters.Replace('\u00A0', ' ') }));
                }

                var end = range.End.Value;
                var endsLine = end < value.Length && value[end] == '\n';
                var endsWord = end < value.Length && parts.Count > 0;
                if (endsLine || endsWord)
                {
                    found.Add(new(parts, metrics.Width(" ", blank.Font, style.Size), endsLine));
                    parts = [];
                }
            }
        }

        if (parts.Count > 0)
        {
            found.Add(new(parts, Space: 0, EndsLine: false));
        }

        return found;
    }

    private Part PartOf(Glyphs glyphs) => new(metrics.Width(glyphs.Text, glyphs.Font, glyphs.Size), glyphs, null);

    private Part PartOf(SymbolRun run, Style style)
    {
        var symbol = Math(Tex.Symbol(run.Name), style.Size * SymbolScale, style.Colour);
        return new(symbol.Width, null, symbol);
    }

    /// <summary>A word wider than the line is broken between its letters.</summary>
    private List<Word> Split(Word word, double width)
    {
        if (word.Width <= width + Tolerance)
        {
            return [word];
        }

        var letters = word.Parts.SelectMany(LettersOf).Select(letter => new Word([letter], 0, false)).ToList();
        if (letters.Count > 0)
        {
            letters[^1] = word with { Parts = letters[^1].Parts };
        }

        return letters;
    }

    private IEnumerable<Part> LettersOf(Part part) =>
        part.Glyphs is { } glyphs
            ? glyphs.Text.Select(letter => PartOf(glyphs with { Text = letter.ToString() }))
            : [part];

    /// <summary>
    /// The text with a space for each unusual blank, and a box for each character that the font lacks.
    /// </summary>
    private string Printable(string text, string font)
    {
        if (Ascii.IsValid(text) && !text.Any(character => char.IsControl(character) && character != '\n'))
        {
            return text;
        }

        var printable = new StringBuilder(text.Length);
        foreach (var character in text.EnumerateRunes())
        {
            if (Rune.IsControl(character) || Rune.IsWhiteSpace(character))
            {
                printable.Append(character.Value is '\n' or '\u00A0' ? character.ToString() : " ");
            }
            else if (metrics.Has(character, font))
            {
                printable.Append(character.ToString());
            }
            else
            {
                printable.Append('□');
                missing[character] = true;
            }
        }

        return printable.ToString();
    }

    /// <summary>A piece of a word: either glyphs or a symbol.</summary>
    private sealed record Part(double Width, Glyphs? Glyphs, Illustration? Symbol);

    /// <summary>Parts that stay on one line, and the space after them.</summary>
    private sealed record Word(List<Part> Parts, double Space, bool EndsLine)
    {
        public double Width => Parts.Sum(part => part.Width);
    }

    /// <summary>The line that words are being added to.</summary>
    private sealed class OpenLine(IFontMetrics metrics, Style style)
    {
        private List<Mark> marks = [];
        private double x;

        /// <summary>The space after the last word, which counts only if another follows.</summary>
        private double space;

        public bool IsEmpty => marks.Count == 0;

        private double Baseline => Ascent * style.Size;

        public bool HasRoomFor(Word word, double width) => x <= 0 || x + space + word.Width <= width + Tolerance;

        public void Add(Word word)
        {
            x += space;
            var before = space > 0 ? " " : "";
            foreach (var part in word.Parts)
            {
                Place(part, before);
                x += part.Width;
                before = "";
            }

            space = word.Space;
        }

        /// <summary>Gives the line as it stands, and starts the next.</summary>
        public Illustration End()
        {
            var line = new Illustration(x, (Ascent + Descent) * style.Size, marks) { Baseline = Baseline };
            marks = [];
            x = 0;
            space = 0;
            return line;
        }

        /// <summary>Glyphs that follow on from the run before them join it, with any space between.</summary>
        private void Place(Part part, string between)
        {
            if (part.Glyphs is not { } glyphs)
            {
                marks.Add(part.Symbol!.At(x, Baseline - part.Symbol.Baseline));
            }
            else if (marks is [.., Glyphs last] && FollowsOn(last, between, glyphs))
            {
                marks[^1] = last with { Text = last.Text + between + glyphs.Text };
            }
            else
            {
                marks.Add(glyphs with { X = x, Y = glyphs.Y + Baseline });
            }
        }

        private bool FollowsOn(Glyphs run, string between, Glyphs next) =>
            run.Font == next.Font
            && run.Size == next.Size
            && run.Colour == next.Colour
            && run.Y == next.Y + Baseline
            && System.Math.Abs(run.X + metrics.Width(run.Text + between, run.Font, run.Size) - x) < Tolerance;
    }
}
