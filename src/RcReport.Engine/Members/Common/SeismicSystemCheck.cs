using RcReport.Engine.Codes.Seismic;

namespace RcReport.Engine.Members.Common;

/// <summary>Checks that the class of moment frame is allowed at the site's SDS.</summary>
internal static class SeismicSystemCheck
{
    public const string Family = "system";

    /// <param name="book">Takes the check.</param>
    /// <param name="seismic">The member's system; null where it has none. One that has a category is judged by its earthquake.</param>
    /// <param name="isWholeStructure">The member is the whole frame, so no wall can share its earthquake.</param>
    public static void Record(Worksheet book, SeismicSetting? seismic, bool isWholeStructure)
    {
        if (seismic is not { Category: null } || DesignCategories.BarredFrom(seismic.System) is not { } barredFrom)
        {
            return;
        }

        var system = seismic.System.ToString();
        if (seismic.Sds is not { } given)
        {
            book.Skip("skip.system_without_SDS", system);
            return;
        }

        var isBarred = given.Value >= barredFrom;
        if (isBarred && !isWholeStructure && DesignCategories.MayBeInDualSystem(seismic.System))
        {
            book.Warn("warnings.dual_system", system, given.Value, DesignCategories.AllowedSystems);
            return;
        }

        var sheet = book.Open(Family).For("", new("captions.text", system));
        var sds = sheet.Given("SDS", given, Unit.None);
        var limit = sheet.Step("SDS_max", barredFrom, DesignCategories.BySds);
        sheet.RequireBelow("category", sds, limit, DesignCategories.AllowedSystems);
        if (!isBarred)
        {
            book.Skip("skip.design_category", system);
        }
    }
}
