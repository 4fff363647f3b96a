import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: [
      'from PyQt5.QtNetwork import QNetworkRequest as R\nR.RedirectPolicy.ManualRedirectPolicy, R.Attribute.RedirectionTargetAttribute',
    ],
    invalid: [
      [
        'from PyQt5.QtNetwork import QNetworkRequest as R\nR.Attribute.RedirectionTargetAttribute',
        'warning behaviour QNetworkRequest::RedirectionTargetAttribute',
      ],
    ],
  },
] satisfies Table[];
