using System.Text.RegularExpressions;

namespace RcReport.Documents.Mathematics;

/// <summary>
/// Turns a symbol's plain name into notation. The first letter, or a Greek letter's name, is the symbol; the rest, and each part after
/// an underscore, is a subscript. The parts "neg", "pos" and "prime" rise instead, and a word is translated.
/// </summary>
internal static partial class Symbols
{
    private static readonly Dictionary<string, string> Greek = new()
    {
        ["alpha"] = "α",
        ["beta"] = "β",
        ["gamma"] = "γ",
        ["delta"] = "δ",
        ["Delta"] = "Δ",
        ["eps"] = "ε",
        ["kappa"] = "κ",
        ["lambda"] = "λ",
        ["mu"] = "μ",
        ["sigma"] = "σ",
        ["Sigma"] = "Σ",
        ["theta"] = "θ",
        ["omega"] = "ω",
        ["phi"] = "ϕ",
        ["psi"] = "ψ",
        ["rho"] = "ρ",
        ["tau"] = "τ",
        ["xi"] = "ξ",
    };

    private static readonly Dictionary<string, Notation> Whole = new()
    {
        ["fc"] = new Scripted(Letter("f"), Letter("c"), Token.Tick),
        ["fcr"] = new Scripted(Letter("f"), Token.Variable("cr"), Token.Tick),
        ["FM"] = Token.Word("FM"),
        ["bd2"] = Notation.Join(Letter("b"), Token.ThinSpace, new Scripted(Letter("d"), null, Token.Number("2"))),
        ["Sigmax2y"] = Notation.Join(Letter("Sigma"), new Scripted(Letter("x"), null, Token.Number("2")), Letter("y")),
    };

    public static string ToTex(string name, Phrasebook words) => TexWriter.Write(Of(name, words));

    public static Notation Of(string name, Phrasebook words)
    {
        if (Whole.TryGetValue(name, out var known))
        {
            return known;
        }

        if (name.StartsWith("fc_", StringComparison.Ordinal))
        {
            return Of($"{name}_prime".Replace("fc_", "f_c_", StringComparison.Ordinal), words);
        }

        var match = Name().Match(name);
        var parts = match.Groups["rest"].Value.Split('_', StringSplitOptions.RemoveEmptyEntries);
        Notation[] raised = [.. parts.Select(Raised).OfType<Token>()];
        Notation[] lowered =
        [
            .. parts
                .Where(part => Raised(part) is null)
                .SelectMany(part => new[] { Token.Comma, Subscript(part, words) })
                .Skip(1),
        ];
        var symbol = match.Groups["per"].Success
            ? AreaPerSpacing(match.Groups["per"].Value, isBracketed: lowered.Length > 0)
            : Letter(match.Groups["head"].Value);
        if (lowered.Length + raised.Length > 0)
        {
            symbol = new Scripted(
                symbol,
                lowered.Length > 0 ? new Sequence(lowered) : null,
                raised.Length > 0 ? new Sequence(raised) : null
            );
        }

        return match.Groups["factor"].Success ? Notation.Join(Letter(match.Groups["factor"].Value), symbol) : symbol;
    }

    public static bool HasSuperscript(string name) =>
        Whole.ContainsKey(name) || name.Split('_').Any(part => Raised(part) is not null);

    private static Token? Raised(string part) =>
        part switch
        {
            "neg" => Token.Negative,
            "pos" => Token.Positive,
            "prime" => Token.Prime,
            _ => null,
        };

    private static Token Letter(string name) =>
        name.Length <= 1
            ? Token.Variable(name)
            : new(
                char.IsUpper(name[0]) ? TokenKind.Word : TokenKind.Variable,
                Greek[name],
                name == "eps" ? @"\varepsilon " : $@"\{name} "
            );

    private static Notation AreaPerSpacing(string kind, bool isBracketed)
    {
        var ratio = Notation.Join(
            new Scripted(
                Letter("A"),
                kind == "vt" ? Notation.Join(Letter("v"), Token.Positive, Letter("t")) : Letter(kind),
                null
            ),
            Token.Slash,
            Letter("s")
        );
        return isBracketed ? new Fenced(Fence.Round, ratio) : ratio;
    }

    private static Notation Subscript(string part, Phrasebook words)
    {
        var word = part.TrimEnd("0123456789".ToCharArray());
        return word == "Delta" ? Letter(word) with { Tex = @"\Delta" }
            : words.Find($"subscripts.{word}") is not { } translated ? Token.Variable(part)
            : part.Length > word.Length
                ? Notation.Join(Token.Word(translated), Token.Comma, Token.Number(part[word.Length..]))
            : Token.Word(translated);
    }

    [GeneratedRegex(
        "^(?:A(?<per>vt|v|t)_s(?=_|$)|(?<factor>(?:phi|Sigma)(?=[A-Z]))?(?<head>alpha|beta|gamma|delta|Delta|eps|kappa|lambda|mu(?=$|_)|sigma|theta|omega|phi|psi|rho|tau|xi|.))(?<rest>.*)$"
    )]
    private static partial Regex Name();
}
