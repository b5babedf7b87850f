using System.Text;

namespace RcReport.Documents.Blocks;

/// <summary>What layout needs to know of the embedded fonts.</summary>
internal interface IFontMetrics
{
    double Width(string text, string font, double size);

    bool Has(Rune character, string font);
}
