using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Input;
using RcReport.Engine.Members.Foundations.Model;

namespace RcReport.Engine.Members.Foundations.Input;

/// <summary>The key `foundation` of a frame or an import, and the keys inside it.</summary>
internal static class FoundationKeys
{
    private const string Name = "foundation";

    private static readonly Help Designed = new("designed", "didesain");

    public static readonly KeySet OfType = new(
        "footing_type",
        [FootingKeys.Size, FootingKeys.Thickness, FootingKeys.Bars, FootingKeys.TopBars]
    );

    private static readonly Key Type = new(
        "^(F|PC)[0-9]+[A-Z]*$",
        Form.Mapping(OfType),
        "One type, by the name that the report gives it.",
        "Satu tipe, menurut namanya dalam laporan."
    );

    public static readonly Key<Dictionary<string, FootingRequest>> Types = new(
        "types",
        Form.Mapping(new KeySet("footing_types", [Type])).ReadBy(FoundationReader.ReadTypes),
        "What you fix of single types, such as { F1: { size: 2 m, bars: D16-150 } }. The rest is designed.",
        "Ketentuan Anda untuk tipe tertentu, misalnya { F1: { size: 2 m, bars: D16-150 } }. Selebihnya didesain."
    );

    public static readonly Key<WebShape> TieSection = new(
        "section",
        RectangleNotation.Size,
        "Such as 250x400.",
        "Misalnya 250x400."
    )
    {
        Assumed = Designed,
    };

    public static readonly Key<FaceRequest> TieBars = new(
        "bars",
        Form.Like("3D13", "3D16", "D16").OrList().ReadBy(FoundationReader.ReadTieBars),
        "At the top and again at the bottom, from end to end: 3D16, layers such as [4D19, 2D19], or a size whose count is designed.",
        "Tulangan atas dan bawah yang sama, menerus: 3D16, beberapa lapis seperti [4D19, 2D19], atau diameter yang jumlahnya didesain."
    )
    {
        Assumed = Designed,
    };

    public static readonly Key<StirrupRequest> TieStirrups = new(
        "stirrups",
        Form.Like("D10-100", "D10").ReadBy(FoundationReader.ReadTieStirrups),
        "Closed, from end to end: D10-100, or a size whose spacing is designed.",
        "Sengkang tertutup sepanjang balok: D10-100, atau diameter yang spasinya didesain."
    )
    {
        Assumed = Designed,
    };

    public static readonly KeySet OfTieBeams = new("tie_beams", [TieSection, TieBars, TieStirrups])
    {
        ShortForm = TieSection,
    };

    public static readonly Key TieBeams = new(
        "tie_beams",
        Form.Mapping(OfTieBeams).Or(Form.Like("200x300", "250x400", "none")),
        "The beams between the columns at ground level, which carry the loads of storey 0: a section, a mapping, or none.",
        "Sloof di antara kolom pada muka tanah, yang memikul beban storey 0: penampang, pemetaan, atau none."
    )
    {
        Assumed = Designed,
    };

    public static readonly Key<TieBeamRequest> StrapBeams = new(
        "strap_beams",
        Form.Mapping(OfTieBeams).ReadFields(FoundationReader.ReadTieBeams),
        "The tie beams that run to a boundary, and take the moments of the footings there.",
        "Sloof yang menuju batas lahan dan memikul momen fondasi di sana."
    )
    {
        Assumed = Designed,
    };

    public static readonly Key<bool> Moments = new(
        "moments",
        Form.Word(("footings", false), ("tie_beams", true)),
        "What takes the moments at the columns' feet.",
        "Komponen yang memikul momen di kaki kolom: fondasi atau sloof."
    )
    {
        Default = "footings",
    };

    public static readonly Key Boundary = new(
        "boundary",
        Form.Values,
        "Outer grid lines, such as [A, D], whose columns stand against the property line. No footing crosses it.",
        "Garis as terluar, misalnya [A, D], yang kolomnya berimpit dengan batas lahan. Fondasi tidak melewatinya."
    );

    /// <summary>Those of a frame and of an import alike.</summary>
    public static readonly IReadOnlyList<Key> Shared = [FootingKeys.Depth, SoilKeys.Soil, PileKeys.Piles, Types];

    /// <summary>A frame reads it, since the frame knows the grid.</summary>
    public static readonly Key ForFrame = new(
        Name,
        Form.Mapping(new KeySet("frame_foundation", [.. Shared, Boundary, TieBeams, StrapBeams, Moments])),
        "The soil or the piles under the columns, and the tie beams. With it, members: all includes the foundations.",
        "Tanah atau tiang di bawah kolom, serta sloof. Dengan kunci ini, members: all mencakup fondasi."
    );
}
