using RcReport.Benchmarks;

using var tool = new Tool();
Console.WriteLine($"{Environment.ProcessorCount} processors, {System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier}");
File.WriteAllLines(tool.PathOf("forces.csv"), Jobs.ForceRows.Select(row => string.Join(';', row)));
RcReport.Tests.Tables.Workbook.Write(tool.PathOf("forces.xlsx"), ("Beams", Jobs.ForceRows));
foreach (var (name, yaml) in new[] { ("500,000 rows of CSV", Jobs.Import("forces.csv")), ("500,000 rows of xlsx", Jobs.Import("forces.xlsx")), ("waffle, 40 by 40 cells", Jobs.Waffle), ("frame, 8 by 8 bays, 10 storeys", Jobs.Frame) })
{
    var (seconds, megabytes) = tool.Measure("check", yaml);
    Console.WriteLine($"check: {name,-32} {seconds,6:F2} s {megabytes,5:F0} MB");
}

var exercise = tool.Measure("exercise", File.ReadAllText("projects/course/10-lendutan.yaml"), "--count", "40");
Console.WriteLine($"exercise: 40 sheets with keys {exercise.Seconds,16:F2} s {exercise.Megabytes,5:F0} MB");
