using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>The texts of a workbook's cells, each stored once and known by its number.</summary>
internal sealed partial class SharedStrings
{
    private const int MaximumTextLength = 32_767;

    private readonly OrderedDictionary<string, int> numbers = [];

    /// <summary>A text as a workbook can hold it: cut to length, with some characters given by number.</summary>
    public static string Escaped(string text)
    {
        static string ByNumber(Match match) => FormattableString.Invariant($"_x{(int)match.Value[0]:X4}_");
        return Unwritable().Replace(text[..Math.Min(text.Length, MaximumTextLength)], ByNumber);
    }

    /// <summary>A text's number, which it is given when it is first used.</summary>
    public int IndexOf(string text)
    {
        numbers.TryAdd(text, numbers.Count);
        return numbers[text];
    }

    /// <summary>The workbook's part for the texts used so far.</summary>
    public X.SharedStringTable Build() => new(numbers.Keys.Select(ItemOf));

    private static X.SharedStringItem ItemOf(string text) =>
        new(new X.Text(Escaped(text)) { Space = SpaceProcessingModeValues.Preserve });

    /// <summary>What XML cannot hold, half a surrogate pair, and an underscore that would be read as the start of an escape.</summary>
    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]"
            + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]"
            + @"|_(?=x[0-9A-Fa-f]{4}_)"
    )]
    private static partial Regex Unwritable();
}
