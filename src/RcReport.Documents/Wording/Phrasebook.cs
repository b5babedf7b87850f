using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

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

    private readonly IReadOnlyDictionary<string, string> entries;
    private readonly Phrasebook? beneath;

    public Phrasebook(string language, TemplateSet templates, bool isGravitational)
    {
        (Language, FirstLanguage, beneath) =
            language == Both
                ? (language, "id", new Phrasebook("en", templates, isGravitational))
                : (language, language, null);
        (Templates, entries) = (templates, templates.WordsOf(FirstLanguage));
        Numbers = new(entries["format.decimal"], entries["format.separator"]) { IsGravitational = isGravitational };
        Labels = new(this);
    }

    /// <summary>Those with a file of their own.</summary>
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

    public IReadOnlyDictionary<string, string> Entries => entries;

    public Text this[string key, params object[] arguments] => Say(key, arguments);

    public static Phrasebook For(string language) => new(language, TemplateSet.BuiltIn, isGravitational: false);

    public string? Find(string key) => entries.GetValueOrDefault(key);

    /// <summary>Null where the language has no such key.</summary>
    public Text? Optional(string key) => Find(key) is null ? null : this[key];

    public Column Column(string key, Align align = Align.Left) => new(this[$"columns.{key}"], align);

    public string Date(DateOnly day) =>
        this["format.date", day.Day, this[FormattableString.Invariant($"months.{day.Month}")], day.Year]
            .First.ToString();

    /// <summary>Anything that a message may carry.</summary>
    public Text Of(object value) =>
        value switch
        {
            Text text => text,
            string text => text,
            Message message => Say(message.Key, message.Arguments),
            Amount amount => Numbers.ShownForce(amount.Unit) is var unit
                ? Numbers.WithUnit(PrintedNumber.Of(amount.Value / unit.Scale), unit)
                : Text.Empty,
            int whole => whole.ToString(CultureInfo.InvariantCulture),
            double number => Numbers.Of(PrintedNumber.Of(number, 6)),
            Place place => this[$"places.{place.Kind}", place.Number],
            Source source => Labels.Of(source, edition: null),
            Check check => Labels.Of(check) + Labels.Where(check.Group, " (", ")", withPart: true),
            Combination combination => Of(combination),
            Shape shape => Of(shape),
            Layer or BarSet or BarSize or Stirrups => Numbers.InText(value.ToString()!),
            IEnumerable items => List([.. items.Cast<object>().Select(Of)]),
            _ => throw new ArgumentException($"A message cannot carry a {value.GetType().Name}.", nameof(value)),
        };

    private static double WidthOf(IEnumerable<Point> points) =>
        points.Max(point => point.X) - points.Min(point => point.X);

    private static List<Run> Fill(string pattern, Func<int, IReadOnlyList<Run>> argument) =>
        [
            .. Parts()
                .Split(pattern)
                .SelectMany(part =>
                    part switch
                    {
                        ['{', var digit, '}'] => argument(digit - '0'),
                        ['$', .. var name, '$'] => [new SymbolRun(name)],
                        _ => ((Text)part).Runs,
                    }
                ),
        ];

    private Text Say(string key, object[] arguments)
    {
        Text Argument(int i) => i < arguments.Length ? Of(arguments[i]) : $"{MissingMark}{i}]]";
        return Find(key) is not { } pattern
            ? $"{MissingMark}{key}]]"
            : new Text(
                Fill(pattern, i => Argument(i).Runs),
                beneath?.Find(key) is { } other ? Fill(other, i => Argument(i).Second) : null
            );
    }

    private Text Of(Combination combination) =>
        Text.Join(
            "",
            combination.Terms.Select(
                (term, i) =>
                    (Text)(
                        i == 0 ? ""
                        : Combination.IsReversible(term.Case) ? " ± "
                        : " + "
                    )
                    + Numbers.InText(term.Factor.ToString("0.0###", CultureInfo.InvariantCulture))
                    + term.Case.ToString()
            )
        );

    private Text Of(Shape shape) =>
        shape switch
        {
            WebShape web => this[
                $"shapes.{(web.IsRectangle ? "rectangle" : web.Top is not null && web.Bottom is not null ? "i" : (web.IsInverted ? "inverted_" : "") + (web.IsOneSided ? "ell" : "tee"))}",
                web.Width.Value,
                web.Height.Value
            ],
            TaperedShape taper => this[
                "shapes.taper",
                taper.TopWidth.Value,
                taper.BottomWidth.Value,
                taper.Height.Value
            ],
            PolygonShape { Web: { } web } => this[
                "shapes.tapered_rib",
                WidthOf(web.Where(point => point.Y == shape.Height.Value)),
                WidthOf(web),
                shape.Height.Value
            ],
            _ => this["shapes.polygon", shape.Height.Value],
        } + (shape.Voids.Count > 0 ? this["shapes.hollow"] : Text.Empty);

    private Text List(List<Text> items) =>
        items.Count < 2
            ? items.FirstOrDefault() ?? Text.Empty
            : this["format.and", Text.Join(", ", items[..^1]), items[^1]];

    [GeneratedRegex(@"(\{[0-9]\}|\$[A-Za-z0-9_]+\$)")]
    private static partial Regex Parts();
}
