# Portfolios of your own. The calculator (C)
# compares each with the frontier.
mine1 = {0.3@PET4, 0.2@ELE6, 0.1@BBD4, 0.1@SCO4, 0.1@CEV4, 0.2@BRH4};
mine2 = {0.4@TEL4, 0.3@BB4, 0.3@BBD4};
