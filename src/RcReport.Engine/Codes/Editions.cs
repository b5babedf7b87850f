using System.Text.RegularExpressions;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Columns;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Codes.Joints;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Codes.Quality;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Codes.StrutAndTie;
using RcReport.Engine.Codes.Torsion;

namespace RcReport.Engine.Codes;

/// <summary>The editions that a project may use. Each names the rules that it takes, chapter by chapter.</summary>
internal static partial class Editions
{
    public static IReadOnlyList<Edition> All { get; } = [Sni2019(), Sni2013(), Sni2002(), Sni1991(), Aci2019()];

    /// <summary>Finds an edition however its name is spaced, punctuated or capitalised, with or without its 03 and its SK.</summary>
    public static Edition? Find(string name) => All.FirstOrDefault(edition => Essence(edition.Name) == Essence(name));

    /// <summary>The name without what every edition of its standard shares: SNI2002 for SK SNI 03-2847-2002.</summary>
    private static string Essence(string name)
    {
        var lettersAndDigits = string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();
        var sni = SniName().Match(lettersAndDigits);
        return sni.Success
            ? $"SNI{sni.Groups["year"].Value}"
            : lettersAndDigits.Replace("318M", "318", StringComparison.Ordinal);
    }

    [GeneratedRegex("^(?:(?:SK)?SNI(?:BETON)?(?:03)?(?:2847|T15(?=1991))?|2847)(?:TAHUN)?(?<year>[0-9]{4})(?:03)?$")]
    private static partial Regex SniName();

    /// <summary>SNI 2847:2019, after ACI 318M-14.</summary>
    private static Edition Sni2019()
    {
        var standard = Standard.Sni2019;
        var materials = new MaterialRules(standard);
        var shear = new ShearRules(standard, materials);
        return new Edition(standard)
        {
            Loads = new LoadRules(standard),
            Materials = materials,
            Flexure = new FlexureRules(standard),
            Slabs = new SlabRules(standard),
            Quality = new QualityRules(standard),
            Service = new ServiceRules(standard),
            Placing = new PlacingRules(standard),
            Shear = shear,
            Torsion = new TorsionRules(standard, materials, shear, new ThinWalledTube()),
            StrutAndTie = new StrutAndTieRules(standard),
            Anchorage = new AnchorageRules(standard, materials),
            Seismic = new SeismicRules(standard),
            Columns = new ColumnRules(standard, materials) { Seismic = new SeismicColumnRules(standard) },
            Joints = new JointRules(standard),
            Footings = new FootingRules(standard, materials),
        };
    }

    /// <summary>SNI 2847:2013, after ACI 318M-11.</summary>
    private static Edition Sni2013()
    {
        var standard = Standard.Sni2013;
        var materials = new Sni2013MaterialRules(standard);
        var shear = new ShearRules(standard, materials);
        return new Edition(standard)
        {
            Loads = new LoadRules(standard),
            Materials = materials,
            Flexure = new Sni2013FlexureRules(standard),
            Slabs = new SlabRules(standard),
            Quality = new QualityRules(standard),
            Service = new ServiceRules(standard),
            Placing = new PlacingRules(standard),
            Shear = shear,
            Torsion = new TorsionRules(standard, materials, shear, new ThinWalledTube()),
            StrutAndTie = new StrutAndTieRules(standard),
            Anchorage = new AnchorageRules(standard, materials),
            Seismic = new SeismicRules(standard),
            Columns = new Sni2013ColumnRules(standard, materials) { Seismic = new SeismicColumnRules(standard) },
            Joints = new Sni2013JointRules(standard),
            Footings = new FootingRules(standard, materials),
        };
    }

    /// <summary>
    /// SNI 03-2847-2002: one φ for flexure, steel limited by the balanced ratio, and fractions for coefficients.
    /// </summary>
    private static Edition Sni2002()
    {
        var standard = Standard.Sni2002;
        var materials = new Sni2002MaterialRules(standard);
        var shear = new Sni2002ShearRules(standard, materials);
        return new Edition(standard)
        {
            Loads = new Sni2002LoadRules(standard),
            Materials = materials,
            Flexure = new Sni2002FlexureRules(standard),
            Slabs = new Sni2002SlabRules(standard),
            Quality = new Sni2002QualityRules(standard),
            Service = new Sni2002ServiceRules(standard),
            Placing = new PlacingRules(standard),
            Shear = shear,
            Torsion = new TorsionRules(
                standard,
                materials,
                shear,
                new ThinWalledTube
                {
                    Threshold = Fraction(1, 12),
                    Cracking = Fraction(1, 3),
                    OverhangInThicknesses = 3,
                    MinimumBarsCoefficient = Fraction(5, 12),
                    MinimumStirrupStress = MPa(1) / 6,
                    BarToSpacing = Fraction(1, 24),
                }
            ),
            StrutAndTie = new StrutAndTieRules(Standard.Sni2019),
            Anchorage = new Sni2002AnchorageRules(standard, materials),
            Seismic = new Sni2002SeismicRules(standard),
            Columns = new Sni2002ColumnRules(standard, materials) { Seismic = new Sni2002SeismicColumnRules(standard) },
            Joints = new Sni2002JointRules(standard),
            Footings = new Sni2002FootingRules(standard, materials),
        };
    }

    /// <summary>SK SNI T-15-1991-03, for assessing older buildings.</summary>
    private static Edition Sni1991()
    {
        var standard = Standard.Sni1991;
        var materials = new Sni1991MaterialRules(standard);
        var shear = new Sni1991ShearRules(standard, materials);
        return new Edition(standard)
        {
            Loads = new Sni1991LoadRules(standard),
            Materials = materials,
            Flexure = new Sni1991FlexureRules(standard),
            Slabs = new Sni1991SlabRules(standard),
            Quality = new Sni2002QualityRules(standard),
            Service = new Sni2002ServiceRules(standard),
            Placing = new Sni1991PlacingRules(standard),
            Shear = shear,
            Torsion = new TorsionRules(standard, materials, shear, new SkewBending()),
            StrutAndTie = new StrutAndTieRules(Standard.Sni2019),
            Anchorage = new Sni1991AnchorageRules(standard, materials),
            Seismic = new Sni2002SeismicRules(standard),
            Columns = null,
            Joints = null,
            Footings = null,
        };
    }

    /// <summary>ACI 318M-19: beams must be tension-controlled, Vc has a size effect, and Ie is Bischoff's.</summary>
    private static Edition Aci2019()
    {
        var standard = Standard.Aci2019;
        var materials = new Aci2019MaterialRules(standard);
        var shear = new Aci2019ShearRules(standard, materials);
        return new Edition(standard)
        {
            Loads = new LoadRules(standard),
            Materials = materials,
            Flexure = new Aci2019FlexureRules(standard),
            Slabs = new Aci2019SlabRules(standard),
            Quality = new QualityRules(standard),
            Service = new Aci2019ServiceRules(standard),
            Placing = new PlacingRules(standard),
            Shear = shear,
            Torsion = new TorsionRules(standard, materials, shear, new ThinWalledTube()),
            StrutAndTie = new Aci2019StrutAndTieRules(standard),
            Anchorage = new Aci2019AnchorageRules(standard, materials),
            Seismic = new Aci2019SeismicRules(standard),
            Columns = new Aci2019ColumnRules(standard, materials) { Seismic = new Aci2019SeismicColumnRules(standard) },
            Joints = new Aci2019JointRules(standard),
            Footings = new Aci2019FootingRules(standard, materials),
        };
    }
}
