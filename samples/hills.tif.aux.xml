<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">392.75</MDI>
      <MDI key="STATISTICS_MEAN">231.81664930556</MDI>
      <MDI key="STATISTICS_MINIMUM">174.375</MDI>
      <MDI key="STATISTICS_STDDEV">37.455176453995</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
