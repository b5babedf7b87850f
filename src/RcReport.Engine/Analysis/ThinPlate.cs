using System.Runtime.CompilerServices;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>A rectangular plate whose sizes are in units of its shorter side. Its edges are left, right, bottom and top.</summary>
internal readonly record struct PlateCase(
    double SizeX,
    double SizeY,
    PlateEdge Left,
    PlateEdge Right,
    PlateEdge Bottom,
    PlateEdge Top,
    double Poisson = Rigidity.Poisson
);

/// <summary>What a plate does at one point. Moments per unit width are over q·a², sagging positive, and the sag is over q·a⁴/D.</summary>
internal readonly record struct PlatePoint(double Sag, double Mx, double My, double Twist);

/// <summary>
/// How far the middle of a plate's left edge turns inward and down: under a uniform load, over q·a³/D, and under a uniform
/// sagging moment along each edge, over M·a/D.
/// </summary>
internal sealed record EdgeTurn(double ByLoad, double ByLeft, double ByRight, double ByBottom, double ByTop);

/// <summary>A thin (Kirchhoff) plate under a uniform load, solved by Ritz's method with polynomials.</summary>
internal sealed class ThinPlate
{
    /// <summary>The degree of the polynomials is this, and two more for each unit of length up to the next.</summary>
    private const int BaseDegree = 12;
    private const double LongestRefined = 10;

    private readonly double poisson;

    /// <summary>The shapes along each axis, their slopes and their curvatures.</summary>
    private readonly PlateShapes[] alongX;
    private readonly PlateShapes[] alongY;

    /// <summary>How much of each shape along y goes with each shape along x.</summary>
    private List<double[]> amplitudes = [];

    private ThinPlate(PlateShapes[] alongX, PlateShapes[] alongY, double poisson)
    {
        this.alongX = alongX;
        this.alongY = alongY;
        this.poisson = poisson;
    }

    /// <exception cref="ArithmeticException">The edges make a mechanism.</exception>
    public static ThinPlate Solve(PlateCase plate)
    {
        var solved = Unloaded(plate);
        solved.FindAmplitudes(Areas(solved.alongX[0]), Areas(solved.alongY[0]));
        return solved;
    }

    /// <summary>By Betti's theorem, each turn is the work that its load does on the shape that a unit couple there gives.</summary>
    public static EdgeTurn TurnOfLeftEdge(PlateCase plate)
    {
        var solved = Unloaded(plate);
        var slopesX = solved.alongX[1];
        var slopesY = solved.alongY[1];
        solved.FindAmplitudes(slopesX.At(0), solved.alongY[0].At(0.5));

        var areasX = Areas(solved.alongX[0]);
        var areasY = Areas(solved.alongY[0]);
        double Work(double[] ofX, double[] ofY) => PlateShapes.Dots([ofX], PlateShapes.Dots(solved.amplitudes, ofY))[0];
        return new EdgeTurn(
            ByLoad: Work(areasX, areasY),
            ByLeft: Work(slopesX.At(0), areasY),
            ByRight: -Work(slopesX.At(1), areasY),
            ByBottom: Work(areasX, slopesY.At(0)),
            ByTop: -Work(areasX, slopesY.At(1))
        );
    }

    /// <summary>The points of a grid, by x and then by y. Positions are shares of the sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PlatePoint[,] On(double[] sharesX, double[] sharesY)
    {
        var points = new PlatePoint[sharesX.Length, sharesY.Length];
        var ofX = Array.ConvertAll(alongX, shapes => sharesX.Select(shapes.At).ToList());
        for (var j = 0; j < sharesY.Length; j++)
        {
            var value = PlateShapes.Dots(amplitudes, alongY[0].At(sharesY[j]));
            var slope = PlateShapes.Dots(amplitudes, alongY[1].At(sharesY[j]));
            var curvature = PlateShapes.Dots(amplitudes, alongY[2].At(sharesY[j]));
            var w = PlateShapes.Dots(ofX[0], value);
            var wxx = PlateShapes.Dots(ofX[2], value);
            var wyy = PlateShapes.Dots(ofX[0], curvature);
            var wxy = PlateShapes.Dots(ofX[1], slope);
            for (var i = 0; i < sharesX.Length; i++)
            {
                var mx = -(wxx[i] + (poisson * wyy[i]));
                var my = -(wyy[i] + (poisson * wxx[i]));
                points[i, j] = new PlatePoint(w[i], mx, my, Math.Abs((1 - poisson) * wxy[i]));
            }
        }

        return points;
    }

    private static ThinPlate Unloaded(PlateCase plate) =>
        new(
            ShapesOf(plate.Left, plate.Right, plate.SizeX),
            ShapesOf(plate.Bottom, plate.Top, plate.SizeY),
            plate.Poisson
        );

    private static double[] Areas(PlateShapes shapes) => [.. Enumerable.Range(0, shapes.Count).Select(shapes.Integral)];

    private static PlateShapes[] ShapesOf(PlateEdge start, PlateEdge end, double length)
    {
        var degree = BaseDegree + (2 * (int)Math.Round(Math.Min(length, LongestRefined)));
        var shapes = PlateShapes.Between(start, end, length, degree);
        var slopes = shapes.Derivatives();
        return [shapes, slopes, slopes.Derivatives()];
    }

    /// <summary>The load's work on a pair of shapes is the product of its work on each.</summary>
    private void FindAmplitudes(double[] workX, double[] workY)
    {
        var countY = alongY[0].Count;
        var stiffness = Stiffness();
        if (stiffness.Factor() is not null)
        {
            throw new ArithmeticException("The plate's edges make a mechanism.");
        }

        var loads = new double[alongX[0].Count * countY];
        for (var row = 0; row < loads.Length; row++)
        {
            loads[row] = workX[row / countY] * workY[row % countY];
        }

        stiffness.Solve([loads]);
        amplitudes = [.. loads.Chunk(countY)];
    }

    /// <summary>From the strain energy, ∫∫ wxx² + wyy² + 2ν·wxx·wyy + 2(1 − ν)·wxy².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private SkylineMatrix Stiffness()
    {
        var x = Integrals.Of(alongX);
        var y = Integrals.Of(alongY);
        var countY = alongY[0].Count;
        int[] first =
        [
            .. Enumerable
                .Range(0, alongX[0].Count * countY)
                .Select(row => Math.Max(0, (row / countY) - PlateShapes.Band) * countY),
        ];
        var matrix = new SkylineMatrix(first);
        for (var row = 0; row < first.Length; row++)
        {
            var i = row / countY;
            var j = row % countY;
            for (var column = first[row]; column <= row; column++)
            {
                var k = column / countY;
                var l = column % countY;
                var bending = (x.Curvatures[i][k] * y.Values[j][l]) + (x.Values[i][k] * y.Curvatures[j][l]);
                var coupling = (x.Mixed[i][k] * y.Mixed[l][j]) + (x.Mixed[k][i] * y.Mixed[j][l]);
                var twisting = 2 * x.Slopes[i][k] * y.Slopes[j][l];
                matrix.Add(row, column, bending + (poisson * coupling) + ((1 - poisson) * twisting));
            }
        }

        return matrix;
    }

    /// <summary>The integrals of products along one side. The mixed ones are of a curvature with a value.</summary>
    private sealed record Integrals(double[][] Values, double[][] Slopes, double[][] Curvatures, double[][] Mixed)
    {
        public static Integrals Of(PlateShapes[] shapes) =>
            new(
                shapes[0].Products(shapes[0]),
                shapes[1].Products(shapes[1]),
                shapes[2].Products(shapes[2]),
                shapes[2].Products(shapes[0])
            );
    }
}
