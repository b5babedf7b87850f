using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;

namespace RcReport.Documents.Wording;

/// <summary>
/// The words of one language. In a language file, {0} takes an argument and $phiMn$ is a symbol.
/// Arguments are never searched for either, so a user's text stays text.
/// </summary>
internal sealed partial class Phrasebook
{
    /// <summary>Opens the stand-in for a key that the language lacks.</summary>
    public const string MissingMark = "[[";

    /// <summary>Indonesian, with English beneath.</summary>
    public const string Both = "both";

    /// <summary>The significant digits of a bare number in a message.</summary>
    private const int MessageDigits = 6;

    /// <summary>The second language, which prints beneath the first; null where there is only one.</summary>
    private readonly Phrasebook? beneath;

    public Phrasebook(string language, TemplateSet templates, bool isGravitational)
    {
        Language = language;
        FirstLanguage = language == Both ? "id" : language;
        beneath = language == Both ? new Phrasebook("en", templates, isGravitational) : null;
        Templates = templates;
        Entries = templates.WordsOf(FirstLanguage);
        Numbers = new(Entries["format.decimal"], Entries["format.separator"]) { IsGravitational = isGravitational };
        Labels = new(this);
    }

    /// <summary>The languages that have a file of their own.</summary>
    public static IReadOnlyList<string> Languages { get; } =
    [
        .. TemplateSet
            .Names.Where(name => name.EndsWith(".yaml", StringComparison.Ordinal))
            .Select(Path.GetFileNameWithoutExtension)
            .OfType<string>()
            .OrderDescending(StringComparer.Ordinal),
    ];

    public TemplateSet Templates { get; }

    public string Language { get; }

    public string FirstLanguage { get; }

    public Numbers Numbers { get; }

    public Labels Labels { get; }

    /// <summary>The first language's patterns, by their dotted keys.</summary>
    public IReadOnlyDictionary<string, string> Entries { get; }

    /// <summary>The words for a key, with the arguments filled in.</summary>
    public Text this[string key, params object[] arguments] => Say(key, arguments);

    /// <summary>The built-in wording of a language, in SI units.</summary>
    public static Phrasebook For(string language) => new(language, TemplateSet.BuiltIn, isGravitational: false);

    /// <summary>A key's pattern as it is written; null where the language has no such key.</summary>
    public string? Find(string key) => Entries.GetValueOrDefault(key);

    /// <summary>The words for a key; null where the language has no such key.</summary>
    public Text? Optional(string key) => Find(key) is null ? null : this[key];

    public Column Column(string key, Align align = Align.Left) => new(this[$"columns.{key}"], align);

    public string Date(DateOnly day)
    {
        var month = this[FormattableString.Invariant($"months.{day.Month}")];
        return this["format.date", day.Day, month, day.Year].First.ToString();
    }

    /// <summary>The words for anything that a message may carry.</summary>
    public Text Of(object value) =>
        value switch
        {
            Text text => text,
            string text => text,
            Message message => Say(message.Key, message.Arguments),
            Amount amount => WithUnit(amount),
            int whole => whole.ToString(CultureInfo.InvariantCulture),
            double number => Numbers.Of(PrintedNumber.Of(number, MessageDigits)),
            IPlace place => NameOf(place),
            Source source => Labels.Of(source, edition: null),
            Check check => Labels.Of(check) + Labels.Where(check.Group, " (", ")", withPart: true),
            Combination combination => FormulaOf(combination),
            Shape shape => ShapeNames.Of(shape, this),
            Layer or BarSet or BarSize or Stirrups => Numbers.InText(value.ToString()!),
            IEnumerable items => List([.. items.Cast<object>().Select(Of)]),
            _ => throw new ArgumentException($"A message cannot carry a {value.GetType().Name}.", nameof(value)),
        };

    /// <summary>A pattern's runs, with its arguments and symbols in their places.</summary>
    private static List<Run> Fill(string pattern, Func<int, IReadOnlyList<Run>> argument)
    {
        List<Run> runs = [];
        foreach (var part in Parts().Split(pattern))
        {
            var filled = part switch
            {
                ['{', var digit, '}'] => argument(digit - '0'),
                ['$', .. var name, '$'] => [new SymbolRun(name)],
                _ => ((Text)part).Runs,
            };
            runs.AddRange(filled);
        }

        return runs;
    }

    private Text Say(string key, object[] arguments)
    {
        if (Find(key) is not { } pattern)
        {
            return $"{MissingMark}{key}]]";
        }

        Text Argument(int i) => i < arguments.Length ? Of(arguments[i]) : $"{MissingMark}{i}]]";
        var first = Fill(pattern, i => Argument(i).Runs);
        var second = beneath?.Find(key) is { } secondPattern ? Fill(secondPattern, i => Argument(i).Second) : null;
        return new Text(first, second);
    }

    private Text WithUnit(Amount amount)
    {
        var unit = Numbers.ShownForce(amount.Unit);
        return Numbers.WithUnit(PrintedNumber.Of(amount.Value / unit.Scale), unit);
    }

    /// <summary>A place's id is a word and a number: "span2" is worded by places.Span, with 2 for its value.</summary>
    private Text NameOf(IPlace place)
    {
        var id = place.Id;
        if (id.Length == 0)
        {
            return this["places.Member", 0];
        }

        var word = string.Concat(id.TakeWhile(char.IsLetter));
        var number = id[word.Length..];
        return this[$"places.{char.ToUpperInvariant(word[0])}{word[1..]}", number];
    }

    /// <summary>A combination as a sum, such as 1.2D + 1.0L ± 1.0E.</summary>
    private Text FormulaOf(Combination combination)
    {
        var formula = Text.Empty;
        foreach (var term in combination.Terms)
        {
            if (!formula.IsEmpty)
            {
                formula += Combination.IsReversible(term.Case) ? " ± " : " + ";
            }

            formula += Numbers.InText(term.Factor.ToString("0.0###", CultureInfo.InvariantCulture));
            formula += term.Case.ToString();
        }

        return formula;
    }

    /// <summary>Items as a sentence lists them: a, b and c.</summary>
    private Text List(List<Text> items) =>
        items.Count switch
        {
            0 => Text.Empty,
            1 => items[0],
            _ => this["format.and", Text.Join(", ", items[..^1]), items[^1]],
        };

    [GeneratedRegex(@"(\{[0-9]\}|\$[A-Za-z0-9_]+\$)")]
    private static partial Regex Parts();
}
