using System.Text;

namespace RcReport.Documents.Blocks;

/// <summary>What layout needs to know of the embedded fonts.</summary>
internal interface IFontMetrics
{
    /// <summary>The width of a line of text, in points.</summary>
    double Width(string text, string font, double size);

    /// <summary>Whether the font can draw a character.</summary>
    bool Has(Rune character, string font);
}
