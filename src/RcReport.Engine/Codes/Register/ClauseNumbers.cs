using System.Globalization;
using System.Text.RegularExpressions;

namespace RcReport.Engine.Codes.Register;

/// <summary>How the register writes, nests and orders the numbers of clauses.</summary>
internal static partial class ClauseNumbers
{
    /// <summary>The edition's own clauses in the order of its pages, then its tables and other standards.</summary>
    public static IComparer<string> Order { get; } = Comparer<string>.Create(Compare);

    /// <summary>What a source cites. A table that is numbered after its clause stands for that clause.</summary>
    public static string Of(Source source, Edition code)
    {
        if (source.Name != code.Name)
        {
            return $"{source.Name} {source.Clause}".TrimEnd();
        }

        var own = ClauseOrItsTable().Match(source.Clause);
        return own.Success ? own.Groups["number"].Value : source.Clause;
    }

    /// <summary>Whether a clause is a part of another, as 9.7.6.4.2 is of 9.7.6.4.</summary>
    public static bool IsWithin(string part, string whole) =>
        part.Length > whole.Length && part[whole.Length] == '.' && part.StartsWith(whole, StringComparison.Ordinal);

    /// <summary>Clauses in their order, with three or more that follow each other written as a range: 9.6.1.1–3.</summary>
    public static string Listed(IEnumerable<string> clauses)
    {
        List<List<string>> runs = [];
        foreach (var clause in clauses)
        {
            if (runs.Count == 0 || clause != After(runs[^1][^1]))
            {
                runs.Add([]);
            }

            runs[^1].Add(clause);
        }

        return string.Join(", ", runs.SelectMany(run => run.Count > 2 ? [$"{run[0]}–{LastLevel(run[^1])}"] : run));
    }

    private static string LastLevel(string clause) => clause[(clause.LastIndexOf('.') + 1)..];

    /// <summary>The next clause at the same level; null after one that does not end in a number.</summary>
    private static string? After(string clause)
    {
        var last = LastLevel(clause);
        return Level(last) == int.MaxValue
            ? null
            : FormattableString.Invariant($"{clause[..^last.Length]}{Level(last) + 1}");
    }

    private static int Compare(string one, string other)
    {
        var ones = one.AsSpan().Split('.');
        var others = other.AsSpan().Split('.');
        while (ones.MoveNext() && others.MoveNext())
        {
            var order = Level(one.AsSpan(ones.Current)).CompareTo(Level(other.AsSpan(others.Current)));
            if (order != 0)
            {
                return order;
            }

            if (Level(one.AsSpan(ones.Current)) == int.MaxValue)
            {
                break;
            }
        }

        return string.CompareOrdinal(one, other);
    }

    private static int Level(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var level) ? level : int.MaxValue;

    [GeneratedRegex(@"^T?(?<number>\d+(\.\d+){2,})")]
    private static partial Regex ClauseOrItsTable();
}
