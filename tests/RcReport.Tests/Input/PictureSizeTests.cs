using RcReport.Engine.Projects;
using RcReport.Tests.Documents;

namespace RcReport.Tests.Input;

public sealed class PictureSizeTests
{
    [Fact]
    public void A_PNG_s_size_is_in_its_first_chunk() =>
        Assert.Equal((2, 1), PictureSize.Of(SampleDocuments.Logo.Bytes));

    // An application segment, a Huffman table, and then a progressive frame of 480 lines by 640 samples.
    [Fact]
    public void A_JPEG_s_size_is_in_its_frame() =>
        Assert.Equal(
            (640, 480),
            PictureSize.Of(
                Convert.FromHexString("FFD8" + "FFE000040000" + "FFC400040000" + "FFC2000B0801E0028001011100")
            )
        );

    [Theory]
    [InlineData("89504E47")]
    [InlineData("FFD8FFE0FFFF00000000000000")]
    public void A_damaged_picture_has_none(string bytes) => Assert.Null(PictureSize.Of(Convert.FromHexString(bytes)));
}
