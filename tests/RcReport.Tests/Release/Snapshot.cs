using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace RcReport.Tests.Release;

/// <summary>A project's JSON and page text in full, and the few lines that stand for them in the repository.</summary>
internal sealed partial record Snapshot(string Name, string Input, string Json, string PageText, List<string> Lines)
{
    /// <summary>One line for a project of one member. Otherwise one for the project, and one for each member.</summary>
    public static Snapshot Take(string name, string input, Calculation calculation)
    {
        var json = Outputs.Json(calculation);
        var jsonText = TextOf(json);
        var pages = Outputs.Pages(calculation);
        var pageText = VersionNumber().Replace(string.Join("\n\n", pages), "RcReport (version)");

        var ratio = calculation.Members.Max(member => member.Ratio);
        var verdict = Verdict(name, calculation.Status, ratio);
        List<string> lines = [$"{verdict}  json {Digest(jsonText)}  text {Digest(pageText)}  {pages.Count} pages"];
        if (calculation.Members.Count > 1)
        {
            for (var i = 0; i < calculation.Members.Count; i++)
            {
                var member = calculation.Members[i];
                var memberVerdict = Verdict($"{name} {member.Id}", member.Status, member.Ratio);
                var memberJson = TextOf(json.GetProperty("members")[i]);
                lines.Add($"{memberVerdict}  json {Digest(memberJson)}");
            }
        }

        return new Snapshot(name, input, jsonText, pageText, lines);
    }

    public void WriteInFull(string folder)
    {
        Directory.CreateDirectory(folder);
        var path = Path.Combine(folder, Name.Replace('/', '-'));
        File.WriteAllText($"{path}.yaml", Input);
        File.WriteAllText($"{path}.json.txt", Json);
        File.WriteAllText($"{path}.pages.txt", PageText);
    }

    /// <summary>Nine significant digits, which processors agree on although their last bits differ.</summary>
    public static string Rounded(double value)
    {
        // What is left of a sum that should be zero has no digits worth keeping.
        const double Noise = 1e-7;
        if (Math.Abs(value) < Noise)
        {
            return "0";
        }

        return Nudged(value).ToString("G9", CultureInfo.InvariantCulture);
    }

    /// <summary>Round inputs often give a result exactly halfway, where the last bit would decide.</summary>
    private static double Nudged(double value) => value * (1 + 3.7e-12);

    private static string Verdict(string name, Status status, double ratio) =>
        FormattableString.Invariant($"{name, -36} {status, -10} {Nudged(ratio), 7:F3}");

    private static string Digest(string text)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(text));
        return Convert.ToHexStringLower(hash)[..12];
    }

    private static string TextOf(JsonElement json)
    {
        var text = new StringBuilder();
        Append(text, json);
        return text.ToString();
    }

    /// <summary>Writes JSON with a key on each line and its numbers rounded.</summary>
    private static void Append(StringBuilder text, JsonElement json)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                text.Append("{\n");
                foreach (var property in json.EnumerateObject())
                {
                    text.Append(property.Name).Append(": ");
                    Append(text, property.Value);
                    text.Append('\n');
                }

                text.Append('}');
                break;
            case JsonValueKind.Array:
                text.Append("[ ");
                foreach (var item in json.EnumerateArray())
                {
                    Append(text, item);
                    text.Append(' ');
                }

                text.Append(']');
                break;
            case JsonValueKind.Number:
                text.Append(Rounded(json.GetDouble()));
                break;
            default:
                text.Append(json.GetRawText());
                break;
        }
    }

    [GeneratedRegex(@"RcReport \d+\.\d+\.\d+")]
    private static partial Regex VersionNumber();
}
