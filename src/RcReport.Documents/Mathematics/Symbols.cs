using System.Text.RegularExpressions;

namespace RcReport.Documents.Mathematics;

/// <summary>
/// Turns a symbol's plain name into TeX. The first letter, or a Greek letter's name, is the symbol; the rest, and each part after
/// an underscore, is a subscript. The parts "neg", "pos" and "prime" rise instead, and a word is translated.
/// </summary>
internal static partial class Symbols
{
    private static readonly Dictionary<string, string> Whole = new()
    {
        ["fc"] = "f'_{c}",
        ["fcr"] = "f'_{cr}",
        ["FM"] = @"\mathrm{FM}",
        ["bd2"] = @"b\,d^{2}",
        ["Sigmax2y"] = @"\Sigma x^{2}y",
    };

    public static string ToTex(string name, Wording words)
    {
        if (Whole.TryGetValue(name, out var known))
        {
            return known;
        }

        if (name.StartsWith("fc_", StringComparison.Ordinal))
        {
            return ToTex($"{name}_prime".Replace("fc_", "f_c_", StringComparison.Ordinal), words);
        }

        var match = Name().Match(name);
        var (head, parts) = (match.Groups["head"].Value, match.Groups["rest"].Value.Split('_', StringSplitOptions.RemoveEmptyEntries));
        var raised = string.Concat(parts.Select(part => part switch { "neg" => "-", "pos" => "+", "prime" => @"\prime", _ => "" }));
        var lowered = string.Join(',', parts.Where(part => part is not ("neg" or "pos" or "prime")).Select(part => Subscript(part, words)));
        var symbol = match.Groups["per"].Success
            ? (match.Groups["per"].Value == "vt" ? "A_{v+t}" : $"A_{{{match.Groups["per"].Value}}}") is var area && lowered.Length == 0 ? $"{area}/s" : $"({area}/s)"
            : (match.Groups["factor"].Success ? Letter(match.Groups["factor"].Value) : "") + Letter(head);
        return symbol + (lowered.Length > 0 ? $"_{{{lowered}}}" : "") + (raised.Length > 0 ? $"^{{{raised}}}" : "");
    }

    public static bool HasSuperscript(string name) => Whole.ContainsKey(name) || name.Split('_').Any(part => part is "neg" or "pos" or "prime");

    private static string Letter(string name) => name.Length == 1 ? name : name == "eps" ? @"\varepsilon " : $@"\{name} ";

    private static string Subscript(string part, Wording words)
    {
        var word = part.TrimEnd("0123456789".ToCharArray());
        return word == "Delta" ? @"\Delta"
            : words.Find($"subscripts.{word}") is { } translated ? $@"\mathrm{{{translated}}}{(part.Length > word.Length ? "," : "")}{part[word.Length..]}"
            : part;
    }

    [GeneratedRegex("^(?:A(?<per>vt|v|t)_s(?=_|$)|(?<factor>(?:phi|Sigma)(?=[A-Z]))?(?<head>alpha|beta|gamma|delta|Delta|eps|kappa|lambda|mu(?=$|_)|sigma|theta|omega|phi|psi|rho|tau|xi|.))(?<rest>.*)$")]
    private static partial Regex Name();
}
