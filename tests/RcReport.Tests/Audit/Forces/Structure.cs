namespace RcReport.Tests.Audit;

/// <summary>A stiffness matrix over numbered freedoms, some of them held, solved by elimination.</summary>
internal sealed class Structure(bool[] isHeld)
{
    private readonly double[][] rows = [.. isHeld.Select(_ => new double[isHeld.Length])];
    private int band;

    public int Size => isHeld.Length;

    public void Add(Element element)
    {
        var freedoms = element.Freedoms;
        band = Math.Max(band, freedoms.Max() - freedoms.Min());
        for (var i = 0; i < freedoms.Length; i++)
        {
            for (var j = 0; j < freedoms.Length; j++)
            {
                if (!isHeld[freedoms[i]] && !isHeld[freedoms[j]])
                {
                    rows[freedoms[i]][freedoms[j]] += element.Signs[i] * element.Signs[j] * element.Stiffness[i][j];
                }
            }
        }
    }

    /// <summary>Once, after the last element. Only the upper triangle is kept up.</summary>
    public void Eliminate()
    {
        for (var pivot = 0; pivot < Size; pivot++)
        {
            var last = Math.Min(Size - 1, pivot + band);
            for (var row = pivot + 1; row <= last && !isHeld[pivot]; row++)
            {
                var factor = rows[pivot][row] / rows[pivot][pivot];
                for (var column = row; column <= last && factor != 0; column++)
                {
                    rows[row][column] -= factor * rows[pivot][column];
                }
            }
        }
    }

    /// <summary>The movements under these loads. Those of held freedoms are zero.</summary>
    public double[] Solve(double[] loads)
    {
        var rest = (double[])loads.Clone();
        for (var pivot = 0; pivot < Size; pivot++)
        {
            for (var row = pivot + 1; row < Size && row <= pivot + band && !isHeld[pivot]; row++)
            {
                rest[row] -= rows[pivot][row] / rows[pivot][pivot] * rest[pivot];
            }
        }

        var movements = new double[Size];
        for (var row = Size - 1; row >= 0; row--)
        {
            for (var column = row + 1; column < Size && column <= row + band; column++)
            {
                rest[row] -= rows[row][column] * movements[column];
            }

            movements[row] = isHeld[row] ? 0 : rest[row] / rows[row][row];
        }

        return movements;
    }
}

/// <summary>One action of a member. A sign is −1 where its own freedom runs against the structure's.</summary>
internal sealed record Element(int[] Freedoms, int[] Signs, double[][] Stiffness)
{
    /// <summary>Stretching or twisting.</summary>
    public static Element Spring(int first, int second, double stiffness) =>
        new(
            [first, second],
            [1, 1],
            [
                [stiffness, -stiffness],
                [-stiffness, stiffness],
            ]
        );

    /// <summary>The freedoms are the deflection and the slope of one end, then of the other.</summary>
    public static Element Bending(int[] freedoms, int slopeSign, double rigidity, double length)
    {
        var far = 2 * rigidity / length;
        var near = 2 * far;
        var cross = 3 * far / length;
        var shear = 2 * cross / length;
        double[][] stiffness =
        [
            [shear, cross, -shear, cross],
            [cross, near, -cross, far],
            [-shear, -cross, shear, -cross],
            [cross, far, -cross, near],
        ];
        return new(freedoms, [1, slopeSign, 1, slopeSign], stiffness);
    }

    public double Force(int index, double[] movements)
    {
        var force = 0.0;
        for (var j = 0; j < Freedoms.Length; j++)
        {
            force += Stiffness[index][j] * Signs[j] * movements[Freedoms[j]];
        }

        return force;
    }

    /// <summary>Puts on the joints the opposite of what the clamps put on the member.</summary>
    public void Release(double[] clampForces, double[] jointLoads)
    {
        for (var i = 0; i < Freedoms.Length; i++)
        {
            jointLoads[Freedoms[i]] -= Signs[i] * clampForces[i];
        }
    }
}
